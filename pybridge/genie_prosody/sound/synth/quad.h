/* Four floats at a time: one instruction with GCC and Clang, plain C with other compilers. */
#ifndef GENIE_QUAD_H
#define GENIE_QUAD_H

#include <string.h>

#if defined(__GNUC__) && !defined(GENIE_PLAIN_C)

typedef float Quad __attribute__((vector_size(16)));

static inline Quad four(float a, float b, float c, float d) { return (Quad){a, b, c, d}; }
static inline float lane(Quad q, int n) { return q[n]; }
static inline Quad plus(Quad a, Quad b) { return a + b; }
static inline Quad minus(Quad a, Quad b) { return a - b; }
static inline Quad times(Quad a, Quad b) { return a * b; }

#else

typedef struct { float x[4]; } Quad;

static inline Quad four(float a, float b, float c, float d) { return (Quad){{a, b, c, d}}; }
static inline float lane(Quad q, int n) { return q.x[n]; }

static inline Quad plus(Quad a, Quad b)
{
    return four(a.x[0] + b.x[0], a.x[1] + b.x[1], a.x[2] + b.x[2], a.x[3] + b.x[3]);
}

static inline Quad minus(Quad a, Quad b)
{
    return four(a.x[0] - b.x[0], a.x[1] - b.x[1], a.x[2] - b.x[2], a.x[3] - b.x[3]);
}

static inline Quad times(Quad a, Quad b)
{
    return four(a.x[0] * b.x[0], a.x[1] * b.x[1], a.x[2] * b.x[2], a.x[3] * b.x[3]);
}

#endif

static inline Quad all(float x)
{
    return four(x, x, x, x);
}

static inline Quad load(const float *floats)
{
    Quad q;
    memcpy(&q, floats, sizeof q);
    return q;
}

static inline float sum(Quad q)
{
    return (lane(q, 0) + lane(q, 2)) + (lane(q, 1) + lane(q, 3));
}

#endif
