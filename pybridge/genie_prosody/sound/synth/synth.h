/* What the steps of the synthesizer share: phones -> tracks -> sound -> samples. */
#ifndef GENIE_SYNTH_H
#define GENIE_SYNTH_H

#include <stddef.h>
#include <stdint.h>

#include "constants.h"

#define PI 3.14159265358979323846

/* A second copy of a busy function, for processors with AVX2. It gives the same numbers. */
#if defined(__x86_64__) && defined(__GLIBC__) && __GNUC__ >= 8 && !defined(GENIE_PLAIN_C)
#define BUSY __attribute__((target_clones("avx2", "default"), flatten))
#else
#define BUSY
#endif

/* What is tracked through time. A Part holds levels in dB, a Frame as amplitudes. */
enum {
    F1, F2, F3, F4,
    B1, B2, B3, B4, NASAL, TILT, VOICING, ASPIRATION,
    A1, A2, A3, A4, A5, A6, BYPASS, SIZE, OPEN_QUOTIENT, CREAK,
    TRACKS
};

/* What a voice has at all times. A Part holds full_voicing in dB, a Frame as an amplitude. */
typedef struct { float middle_hz, full_voicing, jitter, shimmer, flutter, seed; } Speaker;

/* A stretch of a phone with one set of targets. dictionaries/acoustic_parameters.pl has the
   units, and targets.py packs the numbers in this order. */
typedef struct {
    float ms, stretch, jaw_ms, lead_ms, lag_ms, attack_ms, decay_ms, pull[3];
    float target[TRACKS];
    Speaker speaker;
} Part;

typedef struct { Part parts[PARTS]; } Sound;
typedef struct { double start_ms, ms, gain_db; } Timing;
typedef struct { double ms, hz; } Point;

/* A user's control. It fades in from `first` to `start`, and out from `end` to `last`. In between,
   a track is multiplied by `times`, and gains `plus` and a share of the voicing as it was. */
typedef struct { double first, start, end, last, track, times, plus, of_voicing; } Overlay;

/* Phones and pauses in order, which tile the time from start_ms on. Overlays apply in order. */
typedef struct {
    const Sound *sounds;
    const Timing *timings;
    size_t phones;
    const Point *f0;
    size_t points;
    const Overlay *overlays;
    size_t overlay_count;
    double start_ms, volume;
} Score;

typedef struct { float track[TRACKS], f0; const Speaker *speaker; } Frame;

typedef struct Tracker Tracker;

/* tracks.c. A new tracker is NULL when memory is short. Times may only increase. */
Tracker *new_tracker(const Score *score);
void track(Tracker *tracker, double ms, Frame *frame);
void free_tracker(Tracker *tracker);

/* glottis.c. Phases are in periods of the planned pitch. */
typedef struct {
    float until, late, open, size, carried;
    uint32_t onset, count;
} Glottis;

/* A frame of the source. `opening` is the flow less its mean, and 0 without voicing. */
typedef struct { float pulse[FRAME + 1], opening[FRAME], effort; } Source;

void phonate(Glottis *glottis, const Frame *from, const Frame *to, size_t number, Source *source);

/* klatt.c. `air` may be NULL. It gets, for each sample, the level of the sound at 8 kHz. */
void synthesize(Tracker *tracker, size_t frames, float *sound, float *air);

/* air.c: what lies above the band of RATE, a sample at a time. */
typedef struct { float gain, zeros, b, c, x1, x2, y1, y2; } Section;
#define AIR_SECTIONS 4
typedef struct { Section sections[AIR_SECTIONS]; float scale, fall, fallen; uint32_t count; } Air;

Air new_air(long rate);
float next_air(Air *air, float level);

/* output.c. Both return 0 when memory is short. The sound has MARGIN zeros on each side. */
#define MARGIN 128
/* The share of its band that the resampler passes. */
#define PASSED 0.94
int apply_gains(const Score *score, size_t frames, float *sound, float *air);
int write_samples(const float *sound, const float *air, size_t frames, long rate, size_t count,
                  unsigned char *out);

/* Keeps decaying filters out of the subnormal numbers, which are very slow. */
#define TINY 1e-12f

/* Chance depends on the place alone, so an edit leaves the sound elsewhere as it was. */
static inline uint32_t scrambled(uint32_t place)
{
    place = (place ^ place >> 16) * 0x9E3779B1u;
    place = (place ^ place >> 15) * 0x85EBCA77u;
    return place ^ place >> 16;
}

/* From -1 to 1. */
static inline float chance(uint32_t place)
{
    return (float)(int32_t)(scrambled(place) >> 8) * (1.0f / 8388608) - 1;
}

static inline uint32_t seed_of(const Frame *frame)
{
    return scrambled((uint32_t)frame->speaker->seed + 1);
}

static inline float clamp(float value, float lowest, float highest)
{
    value = value > lowest ? value : lowest;
    return value < highest ? value : highest;
}

#endif
