/* The sample loop: a cascade/parallel formant synthesizer after Klatt (1980).

   voicing -> tilt -+-> nasal zero -> nasal pole -> F8 ... F1 -+-> sound
        aspiration -+                                          |
   frication -> six resonators and a bypass, side by side -----+                          */
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "synth.h"

#define VOICING_SCALE 0.2f
#define NOISE_SCALE 0.16f
#define ASPIRATION_SCALE 0.02f
#define NASAL_POLE_HZ 280.0f
#define NASAL_WIDTH_HZ 110.0f
#define DC_POLE 0.99f
/* Frames after the last excitation, by which every resonator has died away. */
#define RINGING_FRAMES 32
/* Keeps decaying filters out of the subnormal numbers, which are very slow. */
#define TINY 1e-12f

/* All resonators in one row, so that their coefficients are computed side by side. */
enum { FORMANTS = 8, NASAL_POLE = 8, NASAL_ZERO, NOISE = 12, LANES = 8, POLES = NOISE + LANES };
enum { BYPASS_LANE = BYPASS - A1, ASPIRATION_LANE };

/* The formants that hardly move, in a tract of size 1. */
static const float UPPER_HZ[] = {4500, 5500, 6500, 7500};
static const float UPPER_WIDTH_HZ[] = {400, 700, 1000, 1400};
/* Noise resonators 2 to 4 follow the formants. */
static const float NOISE_HZ[] = {700, 0, 0, 0, 4700, 6300};
static const float NOISE_WIDTH_HZ[] = {900, 220, 320, 450, 800, 1600};

/* y = a x + b y1 + c y2 */
typedef struct { float a[POLES], b[POLES], c[POLES]; } Filters;

typedef struct {
    double phase;
    float tilted, zero1, zero2, dc_in, dc_out;
    float y1[FORMANTS + 1], y2[FORMANTS + 1];
    uint32_t seed[LANES];
    float x1[LANES], x2[LANES], n1[LANES], n2[LANES];
} State;

/* exp(-x) for x from 0 to about 4. Polynomials are fast, and equal on every platform. */
static inline float decay(float x)
{
    float small = x / 8;
    float y = 1 - small * (1 - small * (0.5f - small * (1.0f / 6 - small / 24)));
    y *= y;
    y *= y;
    return y * y;
}

/* sin(x) for x from 0 to pi/2. */
static inline float sine(float x)
{
    float s = x * x;
    return x * (1 - s * (1.0f / 6 - s * (1.0f / 120 - s * (1.0f / 5040 - s / 362880))));
}

static void place_poles(const Frame *frame, float *hz, float *width)
{
    const float *track = frame->track;
    for (int n = 0; n < 4; n++) {
        hz[n] = track[F1 + n];
        /* A formant narrower than the gap between harmonics would make the level jump. */
        width[n] = clamp(track[B1 + n], 30 + 0.15f * frame->f0, 4000);
        hz[4 + n] = UPPER_HZ[n] * track[SIZE];
        /* A formant that a short tract pushes out of the band fades away. */
        width[4 + n] = UPPER_WIDTH_HZ[n] + 5 * clamp(hz[4 + n] - 7500, 0, 1800);
    }
    hz[NASAL_POLE] = NASAL_POLE_HZ;
    hz[NASAL_ZERO] = NASAL_POLE_HZ + clamp(track[NASAL], 0, 2000);
    width[NASAL_POLE] = width[NASAL_ZERO] = NASAL_WIDTH_HZ;
    for (int n = 0; n < BYPASS_LANE; n++) {
        hz[NOISE + n] = NOISE_HZ[n] ? NOISE_HZ[n] * track[SIZE] : hz[n];
        width[NOISE + n] = NOISE_WIDTH_HZ[n];
    }
}

static void tune(Filters *filters, const Frame *frame)
{
    float hz[POLES] = {0}, width[POLES] = {0}, radius[POLES], half[POLES];
    place_poles(frame, hz, width);
    for (int n = 0; n < POLES; n++)
        hz[n] = clamp(hz[n], 100, RATE / 2);
    for (int n = 0; n < POLES; n++) {
        float r = radius[n] = decay(width[n] * (float)(PI / RATE));
        float s = sine(hz[n] * (float)(PI / RATE));
        half[n] = s * s;
        filters->b[n] = 2 * r * (1 - 2 * half[n]);
        filters->c[n] = -r * r;
        filters->a[n] = 1 - filters->b[n] - filters->c[n];
    }
    /* A noise resonator has a gain of 1 at its peak, and all but the first two zeros at 0 Hz. */
    for (int n = NOISE; n < NOISE + BYPASS_LANE; n++) {
        float r = radius[n], s = half[n];
        float peak = (1 - r) * sqrtf((1 - r) * (1 - r) + 16 * r * s * fabsf(1 - s));
        filters->a[n] = n == NOISE ? peak : peak / (4 * s);
    }
    for (int n = NOISE + BYPASS_LANE; n < POLES; n++) {
        filters->a[n] = 1;
        filters->b[n] = filters->c[n] = 0;
    }
}

/* The slope of the glottal flow t^2 - t^3, which ends in a step. The step is rounded over two
   samples, or its aliases would be heard as roughness. Noise swells while the glottis is open. */
static void glottis(State *state, const Frame *from, const Frame *to, float *pulse, float *swell)
{
    float step = (from->f0 + to->f0) * (0.5f / RATE);
    float open = clamp(to->track[OPEN_QUOTIENT], 0.2f, 1), per_open = 1 / open;
    float level = from->track[VOICING], slope = (to->track[VOICING] - level) / FRAME;
    float depth = clamp(4 * level, 0, 0.8f);
    double phase = state->phase;
    for (int n = 0; n < FRAME; n++) {
        phase += step;
        if (phase >= 1)
            phase -= 1;
        float since = (float)phase, until = (float)(1 - phase);
        float t = 1 - until * per_open, value = t > 0 ? t * (2 - 3 * t) : 0;
        if (until < step)
            value += 0.5f * (1 - until / step) * (1 - until / step);
        else if (since < step)
            value -= 0.5f * (1 - since / step) * (1 - since / step);
        pulse[n] = VOICING_SCALE * (level + slope * n) * value;
        swell[n] = 1 + depth * (2 * fabsf(2 * since - 1) - 1);
    }
    state->phase = phase;
}

static inline float random_sample(uint32_t *seed)
{
    uint32_t x = *seed;
    x ^= x << 13;
    x ^= x >> 17;
    x ^= x << 5;
    *seed = x;
    return (float)(int32_t)x * (1.0f / 2147483648.0f);
}

static void cascade(State *state, const Filters *filters, const Frame *from, const Frame *to,
                    const float *pulse, const float *swell, float *sound)
{
    State s = *state;
    const Filters f = *filters;
    float tilt = to->track[TILT], zero_gain = 1 / f.a[NASAL_ZERO];
    float breath = from->track[ASPIRATION], slope = (to->track[ASPIRATION] - breath) / FRAME;
    for (int n = 0; n < FRAME; n++) {
        s.tilted = (1 - tilt) * pulse[n] + TINY + tilt * s.tilted;
        float noise = random_sample(&s.seed[ASPIRATION_LANE]) * swell[n];
        float source = s.tilted + ASPIRATION_SCALE * (breath + slope * n) * noise;
        float x = (source - f.b[NASAL_ZERO] * s.zero1 - f.c[NASAL_ZERO] * s.zero2) * zero_gain;
        s.zero2 = s.zero1;
        s.zero1 = source;
        /* F1 comes last: a step in its coefficients would click through the higher formants. */
        for (int k = NASAL_POLE; k >= 0; k--) {
            x = f.a[k] * x + (f.c[k] * s.y2[k] + f.b[k] * s.y1[k]);
            s.y2[k] = s.y1[k];
            s.y1[k] = x;
        }
        sound[n] = x;
    }
    *state = s;
}

/* Each lane has a noise of its own, so their powers add and no two cancel. */
static void frication(State *state, const Filters *filters, const Frame *from, const Frame *to,
                      const float *swell, float *sound)
{
    static const float zeros[LANES] = {0, 1, 1, 1, 1, 1, 0, 0};
    State s = *state;
    float level[LANES] = {0}, slope[LANES] = {0}, b[LANES], c[LANES];
    for (int k = 0; k <= BYPASS_LANE; k++) {
        float gain = NOISE_SCALE * filters->a[NOISE + k];
        level[k] = gain * from->track[A1 + k];
        slope[k] = (gain * to->track[A1 + k] - level[k]) / FRAME;
    }
    memcpy(b, filters->b + NOISE, sizeof b);
    memcpy(c, filters->c + NOISE, sizeof c);
    for (int n = 0; n < FRAME; n++) {
        for (int k = 0; k < LANES; k++) {
            level[k] += slope[k];
            float x = level[k] * swell[n] * random_sample(&s.seed[k]) + TINY;
            float y = x + zeros[k] * (s.x2[k] - 2 * s.x1[k]) + TINY + c[k] * s.n2[k] +
                      b[k] * s.n1[k];
            s.x2[k] = s.x1[k];
            s.x1[k] = x;
            s.n2[k] = s.n1[k];
            s.n1[k] = y;
        }
        sound[n] += ((s.n1[0] + s.n1[4]) + (s.n1[1] + s.n1[5])) + ((s.n1[2] + s.n1[6]) + s.n1[3]);
    }
    *state = s;
}

static void remove_dc(State *state, float *sound)
{
    float in = state->dc_in, out = state->dc_out;
    for (int n = 0; n < FRAME; n++) {
        out = (sound[n] - in + TINY) + DC_POLE * out;
        in = sound[n];
        sound[n] = out;
    }
    state->dc_in = in;
    state->dc_out = out;
}

static int sounds(const Frame *frame, int first, int last)
{
    float sum = 0;
    for (int n = first; n <= last; n++)
        sum += frame->track[n];
    return sum > 0;
}

void synthesize(Tracker *tracker, size_t frames, float *sound)
{
    State state = {0};
    Filters filters;
    Frame from, to;
    float pulse[FRAME], swell[FRAME];
    int ringing = 0, hissing = 0;
    for (uint32_t k = 0; k < LANES; k++)
        state.seed[k] = 2654435761u * (k + 1);
    track(tracker, 0, &to);
    for (size_t n = 1; n <= frames; n++, sound += FRAME) {
        from = to;
        track(tracker, n * FRAME_MS, &to);
        if (sounds(&to, VOICING, BYPASS))
            ringing = RINGING_FRAMES;
        if (sounds(&to, A1, BYPASS))
            hissing = 5;
        if (!ringing)
            continue;
        ringing--;
        tune(&filters, &to);
        glottis(&state, &from, &to, pulse, swell);
        cascade(&state, &filters, &from, &to, pulse, swell, sound);
        if (hissing) {
            hissing--;
            frication(&state, &filters, &from, &to, swell, sound);
        }
        remove_dc(&state, sound);
    }
}
