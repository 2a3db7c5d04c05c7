/* What the steps of the synthesizer share: phones -> tracks -> sound -> samples. */
#ifndef GENIE_SYNTH_H
#define GENIE_SYNTH_H

#include <stddef.h>

#include "constants.h"

#define PI 3.14159265358979323846

/* What is tracked through time. A Part holds levels in dB, a Frame as amplitudes. */
enum {
    F1, F2, F3, F4,
    B1, B2, B3, B4, NASAL, TILT, VOICING, ASPIRATION,
    A1, A2, A3, A4, A5, A6, BYPASS, SIZE, OPEN_QUOTIENT,
    TRACKS
};

/* A stretch of a phone with one set of targets. dictionaries/acoustic_parameters.pl has the
   units, and targets.py packs the numbers in this order. */
typedef struct {
    float ms, stretch, jaw_ms, lead_ms, lag_ms, attack_ms, decay_ms, pull[3];
    float target[TRACKS];
} Part;

typedef struct { Part parts[PARTS]; } Sound;
typedef struct { double start_ms, ms, gain_db; } Timing;
typedef struct { double ms, hz; } Point;

/* Phones and pauses in order, which tile the time from start_ms on. */
typedef struct {
    const Sound *sounds;
    const Timing *timings;
    size_t phones;
    const Point *f0;
    size_t points;
    double start_ms;
} Score;

typedef struct { float track[TRACKS], f0; } Frame;

typedef struct Tracker Tracker;

/* tracks.c. A new tracker is NULL when memory is short. Times may only increase. */
Tracker *new_tracker(const Score *score);
void track(Tracker *tracker, double ms, Frame *frame);
void free_tracker(Tracker *tracker);

/* klatt.c */
void synthesize(Tracker *tracker, size_t frames, float *sound);

/* output.c. Both return 0 when memory is short. The sound has MARGIN zeros on each side. */
#define MARGIN 128
int apply_gains(const Score *score, size_t frames, float *sound);
int write_samples(const float *sound, size_t frames, long rate, size_t count, unsigned char *out);

static inline float clamp(float value, float lowest, float highest)
{
    value = value > lowest ? value : lowest;
    return value < highest ? value : highest;
}

#endif
