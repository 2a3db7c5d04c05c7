/* The sample loop: a cascade/parallel formant synthesizer after Klatt (1980).

   voicing -> tilt -+-> nasal zero -> nasal pole -> F8 ... F1 -+-> sound
        aspiration -+                                          |
   frication -> six resonators and a bypass, side by side -----+                          */
#include <math.h>
#include <stdint.h>

#include "quad.h"
#include "synth.h"

#define NOISE_STARTS 8192
#define DC_POLE 0.99f
/* Frames after the last excitation, by which the formants and the noise have died away. */
#define RINGING_FRAMES 32
#define HISSING_FRAMES 6
/* Keeps decaying filters out of the subnormal numbers, which are very slow. */
#define TINY 1e-12f

/* All resonators in one row, so that their coefficients are computed side by side: eight
   formants, the nasal pair, and the lanes of noise. */
enum { NASAL_POLE = 8, NASAL_ZERO, NOISE = 12, LANES = 8, POLES = NOISE + LANES };
enum { BYPASS_LANE = BYPASS - A1 };

/* y = a x + b y1 + c y2 */
typedef struct { float a[POLES], b[POLES], c[POLES]; } Filters;

/* Four resonators, with their last two outputs. */
typedef struct { Quad a, b, c, y1, y2; } Bank;

typedef struct {
    uint32_t phase;
    float tilted, zero1, zero2, pole1, pole2, dc_in, dc_out;
    Bank odd, even;
} State;

/* Four noise resonators, with their last two inputs. */
typedef struct { Bank bank; Quad x1, x2; } Hiss;

typedef struct { uint32_t seed; float samples[NOISE_STARTS + FRAME * LANES]; } Noise;

/* exp(-x) for x from 0 to about 4. Unlike the library's, it runs on all poles at once. */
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
        width[n] = clamp(track[B1 + n], LEAST_WIDTH_HZ + LEAST_WIDTH_PER_F0 * frame->f0, 4000);
        hz[4 + n] = UPPER_HZ[n] * track[SIZE];
        width[4 + n] =
            UPPER_WIDTH_HZ[n] + FADE_WIDENING * clamp(hz[4 + n] - FADE_FROM_HZ, 0, FADE_OVER_HZ);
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
        hz[n] = clamp(hz[n], LOWEST_POLE_HZ, RATE / 2);
    for (int n = 0; n < POLES; n++) {
        float r = radius[n] = decay(width[n] * (float)(PI / RATE));
        float s = sine(hz[n] * (float)(PI / RATE));
        half[n] = s * s;
        filters->b[n] = 2 * r * (1 - 2 * half[n]);
        filters->c[n] = -r * r;
        filters->a[n] = 1 - filters->b[n] - filters->c[n];
    }
    /* A noise resonator has a gain of 1 at its peak, and all but the first have zeros at 0 Hz. */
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

static inline float positive(float x)
{
    return 0.5f * (x + fabsf(x));
}

/* The slope of the glottal flow t^2 - t^3, which ends in a step. The step is rounded over two
   samples, or its aliases would be heard as roughness. Noise swells as the glottis closes. */
static void glottis(State *state, const Frame *from, const Frame *to, float *pulse, float *swell)
{
    float step = (from->f0 + to->f0) * (0.5f / RATE), per_step = 1 / step;
    float per_open = 1 / clamp(to->track[OPEN_QUOTIENT], 0.2f, 1);
    float level = from->track[VOICING], slope = (to->track[VOICING] - level) / FRAME;
    float depth = clamp(4 * level, 0, 0.8f);
    uint32_t phase = state->phase, turn = (uint32_t)(step * 4294967296.0);
    for (int n = 0; n < FRAME; n++) {
        phase += turn;
        float since = (float)(int32_t)(phase >> 8) * (1.0f / 16777216), until = 1 - since;
        float t = positive(1 - until * per_open);
        float before = positive(1 - until * per_step), after = positive(1 - since * per_step);
        float value = t * (2 - 3 * t) + 0.5f * (before * before - after * after);
        pulse[n] = VOICING_SCALE * (level + slope * n) * value;
        swell[n] = 1 + depth * (2 * fabsf(2 * since - 1) - 1);
    }
    state->phase = phase;
}

static uint32_t next_random(Noise *noise)
{
    return noise->seed = noise->seed * 1664525u + 1013904223u;
}

static void fill(Noise *noise)
{
    noise->seed = 1;
    for (int n = 0; n < NOISE_STARTS + FRAME * LANES; n++)
        noise->samples[n] = (float)(next_random(noise) >> 8) / 8388608 - 1;
}

/* A frame of noise for every lane: a random stretch of the table. */
static const float *some(Noise *noise)
{
    return noise->samples + (next_random(noise) >> 16) % NOISE_STARTS;
}

static inline Quad every(const float *first, int gap)
{
    return four(first[0], first[gap], first[2 * gap], first[3 * gap]);
}

static inline Bank tuned(Bank bank, const Filters *filters, int first, int gap)
{
    bank.a = every(filters->a + first, gap);
    bank.b = every(filters->b + first, gap);
    bank.c = every(filters->c + first, gap);
    return bank;
}

static inline void resonate(Bank *bank, Quad x)
{
    Quad y = plus(plus(times(bank->a, x), times(bank->c, bank->y2)), times(bank->b, bank->y1));
    bank->y2 = bank->y1;
    bank->y1 = y;
}

/* Each formant takes what the one above it gave a sample ago, so all eight run at once. F1 comes
   last: a step in its coefficients would click through the higher formants. */
static void cascade(State *state, const Filters *filters, const Frame *from, const Frame *to,
                    const float *pulse, const float *swell, const float *noise, float *sound)
{
    float breath[FRAME], tilt = to->track[TILT];
    float level = from->track[ASPIRATION], slope = (to->track[ASPIRATION] - level) / FRAME;
    for (int n = 0; n < FRAME; n++)
        breath[n] = ASPIRATION_SCALE * (level + slope * n) * swell[n] * noise[n];

    float gain = filters->a[NASAL_POLE] / filters->a[NASAL_ZERO];
    float zero_b = filters->b[NASAL_ZERO], zero_c = filters->c[NASAL_ZERO];
    float pole_b = filters->b[NASAL_POLE], pole_c = filters->c[NASAL_POLE];
    State s = *state;
    Bank odd = tuned(s.odd, filters, F1, 2), even = tuned(s.even, filters, F2, 2);
    for (int n = 0; n < FRAME; n++) {
        s.tilted = ((1 - tilt) * pulse[n] + TINY) + tilt * s.tilted;
        float source = s.tilted + breath[n];
        float nasal = gain * (source - zero_b * s.zero1 - zero_c * s.zero2) + pole_c * s.pole2 +
                      pole_b * s.pole1;
        s.zero2 = s.zero1;
        s.zero1 = source;
        s.pole2 = s.pole1;
        s.pole1 = nasal;

        Quad above = four(lane(odd.y1, 1), lane(odd.y1, 2), lane(odd.y1, 3), nasal);
        resonate(&odd, even.y1);
        resonate(&even, above);

        sound[n] = s.dc_out = (lane(odd.y1, 0) - s.dc_in + TINY) + DC_POLE * s.dc_out;
        s.dc_in = lane(odd.y1, 0);
    }
    s.odd = odd;
    s.even = even;
    *state = s;
}

static inline Quad all(float x)
{
    return four(x, x, x, x);
}

/* Four lanes from first on. Each has a noise of its own, so that no two cancel. */
static void frication(Hiss *hiss, int first, const Filters *filters, const Frame *from,
                      const Frame *to, const float *swell, const float *noise, float *sound)
{
    static const float has_zeros[LANES] = {0, 1, 1, 1, 1, 1, 0, 0};
    static const float in_use[LANES] = {1, 1, 1, 1, 1, 1, 1, 0};
    Quad zeros = load(has_zeros + first), scale = times(load(in_use + first), all(NOISE_SCALE));
    Quad level = times(scale, load(from->track + A1 + first));
    Quad goal = times(scale, load(to->track + A1 + first));
    Quad slope = times(plus(goal, times(level, all(-1))), all(1.0f / FRAME));
    Quad x1 = hiss->x1, x2 = hiss->x2;
    Bank bank = tuned(hiss->bank, filters, NOISE + first, 1);
    for (int n = 0; n < FRAME; n++) {
        level = plus(level, slope);
        Quad x = times(times(level, all(swell[n])), load(noise + LANES * n + first));
        resonate(&bank, plus(plus(x, all(TINY)), times(zeros, plus(x2, times(x1, all(-2))))));
        x2 = x1;
        x1 = x;
        sound[n] += sum(bank.y1);
    }
    *hiss = (Hiss){bank, x1, x2};
}

static int sounds(const Frame *frame, int first, int last)
{
    float total = 0;
    for (int n = first; n <= last; n++)
        total += frame->track[n];
    return total > 0;
}

void synthesize(Tracker *tracker, size_t frames, float *sound)
{
    State state = {0};
    Hiss hiss[LANES / 4] = {0};
    Noise noise;
    Filters filters;
    Frame from, to;
    float pulse[FRAME], swell[FRAME];
    int ringing = 0, hissing = 0;
    fill(&noise);
    track(tracker, 0, &to);
    for (size_t n = 1; n <= frames; n++, sound += FRAME) {
        from = to;
        track(tracker, n * FRAME_MS, &to);
        if (sounds(&to, VOICING, BYPASS))
            ringing = RINGING_FRAMES;
        if (sounds(&to, A1, BYPASS))
            hissing = HISSING_FRAMES;
        if (!ringing)
            continue;
        ringing--;
        tune(&filters, &to);
        glottis(&state, &from, &to, pulse, swell);
        cascade(&state, &filters, &from, &to, pulse, swell, some(&noise), sound);
        if (hissing) {
            hissing--;
            const float *samples = some(&noise);
            for (int first = 0; first < LANES; first += 4)
                frication(&hiss[first / 4], first, &filters, &from, &to, swell, samples, sound);
        }
    }
}
