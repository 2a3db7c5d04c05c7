/* The numbers that shape the sound. kernel.c exports them, for the tool that fits the voice. */
#ifndef GENIE_CONSTANTS_H
#define GENIE_CONSTANTS_H

/* Sound is made at one rate and resampled, so a voice is the same at every rate. */
#define RATE 16000
#define FRAME 40
#define FRAME_MS 2.5
#define PARTS 3

#define USUAL_PHONE_MS 100.0f
#define LONGEST_GLIDE_MS 150.0f
#define FULL_LEVEL_DB 60.0f
#define LEAST_TILT_DB -12.0f
#define MOST_TILT_DB 40.0f

/* Most sentences peak about 6 dB below the limiter, which leaves room for gain_db. */
#define VOICING_SCALE 0.14f
#define NOISE_SCALE 0.112f
#define ASPIRATION_SCALE 0.014f

#define LOWEST_POLE_HZ 100.0f
#define NASAL_POLE_HZ 280.0f
#define NASAL_WIDTH_HZ 110.0f

/* A formant narrower than the gap between harmonics would make the level jump. */
#define LEAST_WIDTH_HZ 30.0f
#define LEAST_WIDTH_PER_F0 0.15f

/* A formant that a short tract pushes out of the band fades away: it widens so much per Hz. */
#define FADE_FROM_HZ 7500.0f
#define FADE_OVER_HZ 1800.0f
#define FADE_WIDENING 5.0f

/* The formants that hardly move, in a tract of size 1. */
static const float UPPER_HZ[] = {4500, 5500, 6500, 7500};
static const float UPPER_WIDTH_HZ[] = {400, 700, 1000, 1400};
/* Noise resonators 2 to 4 follow the formants. */
static const float NOISE_HZ[] = {700, 0, 0, 0, 4700, 6300};
static const float NOISE_WIDTH_HZ[] = {900, 220, 320, 450, 800, 1600};

#endif
