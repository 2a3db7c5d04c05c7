/* The Python module. It copies nothing in, and holds no lock while it makes the sound. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "synth.h"

/* Of a pause at the end, only so much can hold any sound. */
#define TAIL_MS 300.0

static int render_score(const Score *score, long rate, size_t count, unsigned char *out)
{
    const Timing *last_pause = &score->timings[score->phones - 1];
    double ms = fmin(last_pause->start_ms - score->start_ms + TAIL_MS, 1000.0 * count / rate);
    size_t frames = (size_t)fmax(ms / FRAME_MS, 0);
    Tracker *tracker = new_tracker(score);
    float *sound = calloc(frames * FRAME + 2 * MARGIN, sizeof(float));
    float *air = rate > RATE ? calloc(frames * FRAME + 1, sizeof(float)) : NULL;
    int done = tracker && sound && (air || rate <= RATE);
    memset(out, 0, 2 * count);
    if (done) {
        synthesize(tracker, frames, sound + MARGIN, air);
        done = apply_gains(score, frames, sound + MARGIN, air) &&
               write_samples(sound + MARGIN, air, frames, rate, count, out);
    }
    free(air);
    free(sound);
    free_tracker(tracker);
    return done;
}

static PyObject *samples(const Score *score, long rate, Py_ssize_t count)
{
    PyObject *bytes = PyBytes_FromStringAndSize(NULL, 2 * count);
    if (!bytes)
        return NULL;
    unsigned char *out = (unsigned char *)PyBytes_AsString(bytes);
    int done;
    Py_BEGIN_ALLOW_THREADS
    done = render_score(score, rate, (size_t)count, out);
    Py_END_ALLOW_THREADS
    if (done)
        return bytes;
    Py_DECREF(bytes);
    return PyErr_NoMemory();
}

static PyObject *frames(const Score *score, double step_ms, Py_ssize_t count)
{
    size_t size = (TRACKS + 1) * sizeof(float);
    Tracker *tracker = new_tracker(score);
    if (!tracker)
        return PyErr_NoMemory();
    PyObject *bytes = PyBytes_FromStringAndSize(NULL, count * (Py_ssize_t)size);
    for (Py_ssize_t n = 0; bytes && n < count; n++) {
        Frame frame;
        track(tracker, n * step_ms, &frame);
        memcpy(PyBytes_AsString(bytes) + n * size, &frame, size);
    }
    free_tracker(tracker);
    return bytes;
}

enum { SOUNDS, TIMINGS, F0, OVERLAYS, BUFFERS };

/* Sets an error, and gives 0, unless the buffers make a score. */
static int read_score(const Py_buffer *buffers, Py_ssize_t count, Score *score)
{
    score->sounds = buffers[SOUNDS].buf;
    score->timings = buffers[TIMINGS].buf;
    score->phones = (size_t)buffers[TIMINGS].len / sizeof(Timing);
    score->f0 = buffers[F0].buf;
    score->points = (size_t)buffers[F0].len / sizeof(Point);
    score->overlays = buffers[OVERLAYS].buf;
    score->overlay_count = (size_t)buffers[OVERLAYS].len / sizeof(Overlay);
    int sound = score->phones && score->points && count >= 0 &&
                count <= PY_SSIZE_T_MAX / (Py_ssize_t)sizeof(Frame) &&
                (size_t)buffers[SOUNDS].len == score->phones * sizeof(Sound);
    for (size_t n = 0; n < score->overlay_count; n++)
        sound = sound && score->overlays[n].track >= 0 && score->overlays[n].track < TRACKS;
    if (!sound)
        PyErr_SetString(PyExc_ValueError, "the parts of the score do not fit together");
    return sound;
}

static PyObject *released(Py_buffer *buffers, PyObject *result)
{
    for (int n = 0; n < BUFFERS; n++)
        PyBuffer_Release(&buffers[n]);
    return result;
}

static PyObject *render(PyObject *module, PyObject *arguments)
{
    Py_buffer given[BUFFERS];
    Score score = {0};
    long rate;
    Py_ssize_t count;
    (void)module;
    if (!PyArg_ParseTuple(arguments, "y*y*y*y*ddln", &given[SOUNDS], &given[TIMINGS], &given[F0],
                          &given[OVERLAYS], &score.start_ms, &score.volume, &rate, &count))
        return NULL;
    int sound = read_score(given, rate > 0 ? count : -1, &score);
    return released(given, sound ? samples(&score, rate, count) : NULL);
}

static PyObject *tracks(PyObject *module, PyObject *arguments)
{
    Py_buffer given[BUFFERS];
    Score score = {0};
    double step_ms;
    Py_ssize_t count;
    (void)module;
    if (!PyArg_ParseTuple(arguments, "y*y*y*y*ddn", &given[SOUNDS], &given[TIMINGS], &given[F0],
                          &given[OVERLAYS], &score.start_ms, &step_ms, &count))
        return NULL;
    int sound = read_score(given, count, &score);
    return released(given, sound ? frames(&score, step_ms, count) : NULL);
}

/* Takes over the reference to the value, which may be NULL. Like the next, nonzero on failure. */
static int add(PyObject *module, const char *name, PyObject *value)
{
    int failed = PyModule_AddObjectRef(module, name, value);
    Py_XDECREF(value);
    return failed;
}

static int add_row(PyObject *module, const char *name, const float *numbers, Py_ssize_t count)
{
    PyObject *row = PyTuple_New(count);
    for (Py_ssize_t n = 0; row && n < count; n++) {
        PyObject *number = PyFloat_FromDouble(numbers[n]);
        if (!number || PyTuple_SetItem(row, n, number))
            Py_CLEAR(row);
    }
    return add(module, name, row);
}

#define ADD_NUMBER(name) add(module, #name, PyFloat_FromDouble(name))
#define ADD_ROW(name) add_row(module, #name, name, sizeof name / sizeof *name)

static int add_constants(PyObject *module)
{
    return PyModule_AddIntMacro(module, RATE) || PyModule_AddIntMacro(module, PARTS) ||
           ADD_NUMBER(FRAME_MS) || ADD_NUMBER(USUAL_PHONE_MS) || ADD_NUMBER(LONGEST_GLIDE_MS) ||
           ADD_NUMBER(FULL_LEVEL_DB) || ADD_NUMBER(LEAST_TILT_DB) || ADD_NUMBER(MOST_TILT_DB) ||
           ADD_NUMBER(VOICING_SCALE) || ADD_NUMBER(NOISE_SCALE) || ADD_NUMBER(ASPIRATION_SCALE) ||
           ADD_NUMBER(LOWEST_POLE_HZ) || ADD_NUMBER(MOST_NASAL_HZ) || ADD_ROW(NASAL_HZ) ||
           ADD_ROW(NASAL_ZERO_SHIFT) || ADD_ROW(NASAL_WIDTH_HZ) || ADD_NUMBER(LEAST_EFFORT) ||
           ADD_NUMBER(MOST_EFFORT) || ADD_NUMBER(OPENING_PER_EFFORT) || ADD_NUMBER(RETURN_HZ) ||
           ADD_NUMBER(USUAL_F4_HZ) || ADD_NUMBER(UPPER_FOLLOWING) || ADD_NUMBER(HIGHEST_NOISE_HZ) ||
           ADD_NUMBER(LEAST_WIDTH_HZ) || ADD_NUMBER(LEAST_WIDTH_PER_F0) ||
           ADD_NUMBER(FADE_FROM_HZ) || ADD_NUMBER(FADE_OVER_HZ) || ADD_NUMBER(FADE_WIDENING) ||
           ADD_ROW(UPPER_HZ) || ADD_ROW(UPPER_WIDTH_HZ) || ADD_ROW(NOISE_HZ) ||
           ADD_ROW(NOISE_WIDTH_HZ);
}

static PyMethodDef methods[] = {
    {"render", render, METH_VARARGS, "16-bit little-endian samples; see _kernel.pyi."},
    {"tracks", tracks, METH_VARARGS, "The parameter tracks; see _kernel.pyi."},
    {NULL, NULL, 0, NULL},
};

static struct PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "_kernel", NULL, 0, methods, NULL, NULL, NULL, NULL,
};

PyMODINIT_FUNC PyInit__kernel(void)
{
    PyObject *module = PyModule_Create(&definition);
    if (module && add_constants(module))
        Py_CLEAR(module);
    return module;
}
