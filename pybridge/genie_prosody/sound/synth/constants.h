/* The numbers that shape the sound. kernel.c exports those that Python needs. */
#ifndef GENIE_CONSTANTS_H
#define GENIE_CONSTANTS_H

/* The band up to 8 kHz is made at one rate and resampled, so it is the same at every rate. */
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

/* Effort is 1 in a full vowel at the voice's middle pitch, and falls with the level and the pitch.
   With less of it the glottis is open for longer, and closes more gently: the corner of its
   return phase falls from RETURN_HZ. */
#define LEAST_EFFORT 0.25f
#define MOST_EFFORT 1.4f
#define OPENING_PER_EFFORT 0.2f
#define RETURN_HZ 5000.0f
#define LEAST_OPEN 0.2f
#define MOST_OPEN 0.95f

#define LOWEST_POLE_HZ 100.0f

/* The nose adds pairs of a pole and a zero, which cancel while it is shut. Each zero moves so
   many Hz for one of the track NASAL, up to MOST_NASAL_HZ. All but the first follow SIZE. */
#define MOST_NASAL_HZ 400.0f
static const float NASAL_HZ[] = {280, 950, 3400};
static const float NASAL_ZERO_SHIFT[] = {1, -0.6f, -1.5f};
static const float NASAL_WIDTH_HZ[] = {110, 150, 200};

/* A formant narrower than the gap between harmonics would make the level jump. */
#define LEAST_WIDTH_HZ 25.0f
#define LEAST_WIDTH_PER_F0 0.2f

/* An open glottis damps F1 to F4: their widths swing by so much of themselves in a period. */
static const float OPEN_DAMPING[] = {1.3f, 1.0f, 0.4f, 0};

/* A formant that a short tract pushes out of the band fades away: it widens so much per Hz. */
#define FADE_FROM_HZ 7500.0f
#define FADE_OVER_HZ 1800.0f
#define FADE_WIDENING 5.0f

/* F5 to F8 in a tract of size 1. Lips and larynx change its length, which shows in F4, so they
   follow a share of F4's distance from its usual place. */
#define USUAL_F4_HZ 3450.0f
#define UPPER_FOLLOWING 0.6f
static const float UPPER_HZ[] = {4400, 5600, 6550, 7450};
static const float UPPER_WIDTH_HZ[] = {140, 170, 220, 300};
/* Noise resonators 2 to 4 follow the formants. One too near 8 kHz would pile its noise up there. */
#define HIGHEST_NOISE_HZ 7000.0f
static const float NOISE_HZ[] = {700, 0, 0, 0, 4700, 6300};
static const float NOISE_WIDTH_HZ[] = {900, 220, 320, 450, 800, 1600};

#endif
