/* From the sound to its samples: the gains that the plan asks for, a limiter, the sample rate. */
#include <math.h>
#include <stdlib.h>

#include "quad.h"
#include "synth.h"

#define SILENT_DB -96
#define LOUDEST_DB 40
/* Leaves room for the peaks between samples, which resampling brings out. */
#define CEILING 0.8f
/* The most by which a gain changes from frame to frame. The limiter must not follow single
   periods of the voice, or it would distort them. Below SOFTEST a gain may jump. */
#define LIMITER_STEP 1.02f
#define FADE_STEP 1.5f
#define SOFTEST 0.15f

#define PHASES 128
#define TAPS 64

/* Lowers the gain at both edges of the frames from first to last. */
static void hold_down(float *gains, size_t first, size_t last, float gain)
{
    for (size_t edge = first; edge <= last + 1; edge++)
        gains[edge] = gain < gains[edge] ? gain : gains[edge];
}

static void planned_gains(const Score *score, size_t frames, float *gains)
{
    for (size_t n = 0; n < score->phones; n++) {
        const Timing *timing = &score->timings[n];
        double start = (timing->start_ms - score->start_ms) / FRAME_MS;
        double first = fmax(floor(start), 0);
        double last = fmin(ceil(start + timing->ms / FRAME_MS), (double)frames) - 1;
        float db = clamp((float)timing->gain_db, SILENT_DB, LOUDEST_DB);
        float gain = db > SILENT_DB ? powf(10, db / 20) * (float)score->volume : 0;
        if (first <= last)
            hold_down(gains, (size_t)first, (size_t)last, gain);
    }
}

static void limit(const float *sound, size_t frames, float *gains)
{
    for (size_t frame = 0; frame < frames; frame++, sound += FRAME) {
        float peaks[4] = {0}, peak = 1e-6f;
        for (int n = 0; n < FRAME; n += 4)
            for (int k = 0; k < 4; k++)
                peaks[k] = fabsf(sound[n + k]) > peaks[k] ? fabsf(sound[n + k]) : peaks[k];
        for (int k = 0; k < 4; k++)
            peak = peaks[k] > peak ? peaks[k] : peak;
        hold_down(gains, frame, frame, CEILING / peak);
    }
}

static float after(float gain, float wanted, float step)
{
    return clamp(wanted, 0, step * (gain > SOFTEST ? gain : SOFTEST));
}

static void smooth(float *gains, size_t frames, float step)
{
    for (size_t edge = 1; edge <= frames; edge++)
        gains[edge] = after(gains[edge - 1], gains[edge], step);
    for (size_t edge = frames; edge-- > 0;)
        gains[edge] = after(gains[edge + 1], gains[edge], step);
}

static void amplify(const float *gains, size_t frames, float *sound)
{
    for (size_t frame = 0; frame < frames; frame++, sound += FRAME) {
        float gain = gains[frame], slope = (gains[frame + 1] - gain) / FRAME;
        for (int n = 0; n < FRAME; n++)
            sound[n] *= gain + slope * n;
    }
}

int apply_gains(const Score *score, size_t frames, float *sound, float *air)
{
    float *gains = malloc((frames + 1) * sizeof(float));
    if (!gains)
        return 0;
    for (size_t edge = 0; edge <= frames; edge++)
        gains[edge] = 100;
    limit(sound, frames, gains);
    smooth(gains, frames, LIMITER_STEP);
    planned_gains(score, frames, gains);
    /* Sentences are made apart, so each starts and ends at zero. */
    gains[0] = gains[frames] = 0;
    smooth(gains, frames, FADE_STEP);
    amplify(gains, frames, sound);
    if (air)
        amplify(gains, frames, air);
    free(gains);
    return 1;
}

static inline void put(unsigned char *out, float value)
{
    int32_t sample = (int32_t)(value * 32767 + 32768.5f) - 32768;
    out[0] = (unsigned char)(sample & 255);
    out[1] = (unsigned char)((uint32_t)sample >> 8 & 255);
}

/* A windowed sinc, for each of PHASES + 1 places between two samples. */
static void design(float (*filter)[TAPS], long rate)
{
    double band = PASSED * fmin(1, (double)rate / RATE);
    for (int phase = 0; phase <= PHASES / 2; phase++)
        for (int tap = 0; tap < TAPS; tap++) {
            double x = PI * (tap - (TAPS / 2 - 1) - (double)phase / PHASES);
            double turn = cos(2 * x / TAPS), window = 0.34 + 0.5 * turn + 0.16 * turn * turn;
            filter[PHASES - phase][TAPS - 1 - tap] = filter[phase][tap] =
                (float)(window * (x ? sin(band * x) / x : band));
        }
}

static float interpolated(const float *sound, const float *early, const float *late, float mix)
{
    Quad a = four(0, 0, 0, 0), b = a;
    for (int tap = 0; tap < TAPS; tap += 4) {
        a = plus(a, times(load(sound + tap), load(early + tap)));
        b = plus(b, times(load(sound + tap), load(late + tap)));
    }
    return (1 - mix) * sum(a) + mix * sum(b);
}

int write_samples(const float *sound, const float *air, size_t frames, long rate, size_t count,
                  unsigned char *out)
{
    uint64_t made = (uint64_t)frames * FRAME * rate / RATE;
    count = made < count ? (size_t)made : count;
    if (rate == RATE) {
        for (size_t n = 0; n < count; n++)
            put(out + 2 * n, sound[n]);
        return 1;
    }
    float (*filter)[TAPS] = malloc((PHASES + 1) * sizeof *filter);
    if (!filter)
        return 0;
    design(filter, rate);
    Air above = air ? new_air(rate) : (Air){0};
    for (size_t n = 0; n < count; n++) {
        double place = (double)n * RATE / rate;
        size_t sample = (size_t)place;
        double between = (place - sample) * PHASES;
        int phase = (int)between;
        float value = interpolated(sound + sample - (TAPS / 2 - 1), filter[phase],
                                   filter[phase + 1], (float)(between - phase));
        put(out + 2 * n, clamp(air ? value + next_air(&above, air[sample]) : value, -1, 1));
    }
    free(filter);
    return 1;
}
