/* The best path through a network of network.py. Only a band of nodes around the best one is
   kept at each frame, so time and memory grow with the frames alone. */

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <math.h>
#include <stdlib.h>

enum { WAYS = 3, STAYED = WAYS, HALF_BAND = 700, LONGEST_ARC = 16 };
/* BEAM is wide enough for the right path to survive a few seconds that do not match the text. */
static const double BEAM = 3000;

typedef struct {
    int frames, nodes, states, width;
    const float *frame, *pause_score, *mean, *variance, *price;
    const int *source, *state_of;
    int *path;
    float *path_score;
    /* For each state, and then for each node. */
    float *precision, *constant;
    double *now, *before;
    /* For each frame: the first node of its band, and the way into each node of the band. */
    int *first;
    unsigned char **way;
} Search;

static float score(const Search *s, int frame, int node) {
    int state = s->state_of[node];
    if (state < 0)
        return s->pause_score[frame];
    const float *x = s->frame + (size_t)frame * s->width;
    const float *mean = s->mean + (size_t)state * s->width;
    const float *precision = s->precision + (size_t)state * s->width;
    float sum = s->constant[state];
    for (int i = 0; i < s->width; i++)
        sum += (x[i] - mean[i]) * (x[i] - mean[i]) * precision[i];
    return -sum / 2;
}

/* Fills `now` from low to high, given `before` from low to old_high. Gives the best node. */
static int step(Search *s, int frame, int low, int old_high, int high) {
    int best = low;
    for (int node = low; node <= high; node++) {
        double total = node <= old_high ? s->before[node] : -INFINITY;
        unsigned char way = STAYED;
        for (int k = 0; k < WAYS; k++) {
            int from = s->source[node * WAYS + k];
            if (from < low || from > old_high)
                continue;
            double other = s->before[from] - s->price[node * WAYS + k];
            if (other > total)
                total = other, way = k;
        }
        s->now[node] = isinf(total) ? total : total + score(s, frame, node);
        s->way[frame][node - low] = way;
        if (s->now[node] > s->now[best])
            best = node;
    }
    return best;
}

/* 1 if a path reaches the end, 0 if none does, -1 without memory. */
static int search(Search *s) {
    for (size_t i = 0; i < (size_t)s->states * s->width; i++) {
        s->precision[i] = 1 / s->variance[i];
        s->constant[i / s->width] += logf(s->variance[i]);
    }
    int low = 0, high = 0, last = s->nodes - 1;
    for (int frame = 0; frame < s->frames; frame++) {
        int reach = Py_MIN(high + LONGEST_ARC, last);
        s->first[frame] = low;
        if (!(s->way[frame] = malloc(reach - low + 1)))
            return -1;
        int best = step(s, frame, low, high, reach);
        double *scores = s->now, least = scores[best] - BEAM;
        low = Py_MAX(low, best - HALF_BAND);
        high = Py_MIN(reach, best + HALF_BAND);
        while (low < best && scores[low] < least)
            low++;
        while (high > best && scores[high] < least)
            high--;
        s->now = s->before;
        s->before = scores;
    }
    /* The last node is a pause, which the recording may lack. */
    int node = high == last && s->before[last] > s->before[last - 1] ? last : last - 1;
    if (low == last)
        node = last;
    if (node > high || !isfinite(s->before[node]))
        return 0;
    for (int frame = s->frames - 1; frame >= 0; frame--) {
        s->path[frame] = node;
        s->path_score[frame] = score(s, frame, node);
        int way = s->way[frame][node - s->first[frame]];
        if (way != STAYED)
            node = s->source[node * WAYS + way];
    }
    return 1;
}

static int search_with_memory(Search *s) {
    s->precision = calloc((size_t)s->states * s->width, sizeof(float));
    s->constant = calloc(s->states, sizeof(float));
    s->now = calloc(s->nodes, sizeof(double));
    s->before = calloc(s->nodes, sizeof(double));
    s->first = calloc(s->frames, sizeof(int));
    s->way = calloc(s->frames, sizeof(unsigned char *));
    int has_memory = s->precision && s->constant && s->now && s->before && s->first && s->way;
    int outcome = has_memory ? search(s) : -1;
    for (int frame = 0; s->way && frame < s->frames; frame++)
        free(s->way[frame]);
    void *blocks[] = {s->precision, s->constant, s->now, s->before, s->first, s->way};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        free(blocks[i]);
    return outcome;
}

static PyObject *py_search(PyObject *module, PyObject *arguments) {
    enum { FRAME, PAUSE, MEAN, VARIANCE, PRICE, SOURCE, STATE, PATH, SCORE, ARRAYS };
    Py_buffer a[ARRAYS];
    if (!PyArg_ParseTuple(arguments, "y*y*y*y*y*y*y*w*w*", a, a + 1, a + 2, a + 3, a + 4, a + 5,
                          a + 6, a + 7, a + 8))
        return NULL;
    Search s = {
        .frames = a[PAUSE].len / sizeof(float), .nodes = a[STATE].len / sizeof(int),
        .frame = a[FRAME].buf, .pause_score = a[PAUSE].buf, .mean = a[MEAN].buf,
        .variance = a[VARIANCE].buf, .price = a[PRICE].buf, .source = a[SOURCE].buf,
        .state_of = a[STATE].buf, .path = a[PATH].buf, .path_score = a[SCORE].buf,
    };
    int outcome = 0;
    if (s.frames) {
        s.width = a[FRAME].len / a[PAUSE].len;
        s.states = a[MEAN].len / sizeof(float) / s.width;
        Py_BEGIN_ALLOW_THREADS
        outcome = search_with_memory(&s);
        Py_END_ALLOW_THREADS
    }
    for (int i = 0; i < ARRAYS; i++)
        PyBuffer_Release(a + i);
    return outcome < 0 ? PyErr_NoMemory() : PyBool_FromLong(outcome);
}

static PyMethodDef methods[] = {
    {"search", py_search, METH_VARARGS, "Writes the best path and its scores, if there is one."},
    {NULL},
};
static struct PyModuleDef definition = {PyModuleDef_HEAD_INIT, "_viterbi", NULL, -1, methods};

PyMODINIT_FUNC PyInit__viterbi(void) {
    PyObject *module = PyModule_Create(&definition);
    if (module && PyModule_AddIntConstant(module, "WAYS", WAYS) < 0)
        Py_CLEAR(module);
    return module;
}
