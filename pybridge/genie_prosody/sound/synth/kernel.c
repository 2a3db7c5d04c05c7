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
    int done = tracker && sound;
    memset(out, 0, 2 * count);
    if (done) {
        synthesize(tracker, frames, sound + MARGIN);
        done = apply_gains(score, frames, sound + MARGIN) &&
               write_samples(sound + MARGIN, frames, rate, count, out);
    }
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

static PyObject *render(PyObject *module, PyObject *arguments)
{
    Py_buffer sounds, timings, f0;
    double start_ms;
    long rate;
    Py_ssize_t count;
    (void)module;
    if (!PyArg_ParseTuple(arguments, "y*y*y*dln", &sounds, &timings, &f0, &start_ms, &rate, &count))
        return NULL;
    Score score = {sounds.buf, timings.buf, (size_t)timings.len / sizeof(Timing),
                   f0.buf, (size_t)f0.len / sizeof(Point), start_ms};
    PyObject *result = NULL;
    if (score.phones && score.points && (size_t)sounds.len == score.phones * sizeof(Sound) &&
        rate > 0 && count >= 0 && count <= PY_SSIZE_T_MAX / 2)
        result = samples(&score, rate, count);
    else
        PyErr_SetString(PyExc_ValueError, "the sounds, timings and pitch do not fit together");
    PyBuffer_Release(&sounds);
    PyBuffer_Release(&timings);
    PyBuffer_Release(&f0);
    return result;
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
           ADD_NUMBER(LOWEST_POLE_HZ) || ADD_NUMBER(NASAL_POLE_HZ) || ADD_NUMBER(NASAL_WIDTH_HZ) ||
           ADD_NUMBER(LEAST_WIDTH_HZ) || ADD_NUMBER(LEAST_WIDTH_PER_F0) ||
           ADD_NUMBER(FADE_FROM_HZ) || ADD_NUMBER(FADE_OVER_HZ) || ADD_NUMBER(FADE_WIDENING) ||
           ADD_ROW(UPPER_HZ) || ADD_ROW(UPPER_WIDTH_HZ) || ADD_ROW(NOISE_HZ) ||
           ADD_ROW(NOISE_WIDTH_HZ);
}

static PyMethodDef methods[] = {
    {"render", render, METH_VARARGS, "16-bit little-endian samples; see _kernel.pyi."},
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
