/* The sample loop: a cascade/parallel formant synthesizer after Klatt (1980).

   pulses -> return phase, tilt -+-> three nasal pairs -> F8 ... F1 -+-> sound
                     aspiration -+                                   |
   frication -> six resonators and a bypass, side by side -----------+                   */
#include <math.h>

#include "quad.h"
#include "synth.h"

#define NOISE_STARTS 8192
#define DC_POLE 0.99f
/* Frames after the last excitation, by which the formants and the noise have died away. */
#define RINGING_FRAMES 32
#define HISSING_FRAMES 6
/* How much noise swells with the glottal flow. */
#define SWELL 1.8f
/* The open glottis adds no more to a formant that is wider than this. */
#define WIDE_HZ 200

/* All resonators in one row, so that their coefficients are computed side by side. The formants
   are F1, F3, F5, F7 and then the even ones. Among the poles and zeros of the nose, the first
   is the source's filter. */
enum { ODD = 0, EVEN = 4, NOSE = 8, NOSE_ZEROS = 12, NOISE = 16, LANES = 8, POLES = NOISE + LANES };
enum { NASAL_PAIRS = 3, BYPASS_LANE = BYPASS - A1 };

/* y = a x + b y1 + c y2. A formant loses the share `damping` of its radius to an open glottis. */
typedef struct { float a[POLES], b[POLES], c[POLES], damping[NOSE]; } Filters;

/* The last two outputs of four resonators, and their last two inputs. */
typedef struct { Quad y1, y2; } Outputs;
typedef struct { Quad x1, x2; Outputs out; } Memory;

typedef struct {
    Memory nose;
    Outputs odd, even;
    float dc_in, dc_out;
} Tract;

typedef struct { float samples[NOISE_STARTS + FRAME * LANES]; } Noise;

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

static inline int formant_lane(int number)
{
    return (number % 2 ? EVEN : ODD) + number / 2;
}

static void place_poles(const Frame *frame, float *hz, float *width)
{
    const float *track = frame->track;
    float size = track[SIZE], nasal = clamp(track[NASAL], 0, MOST_NASAL_HZ);
    float stretch = size + UPPER_FOLLOWING * (track[F4] / USUAL_F4_HZ - size);
    for (int n = 0; n < 4; n++) {
        int lower = formant_lane(n), upper = formant_lane(4 + n);
        hz[lower] = track[F1 + n];
        width[lower] = clamp(track[B1 + n], LEAST_WIDTH_HZ + LEAST_WIDTH_PER_F0 * frame->f0, 4000);
        hz[upper] = UPPER_HZ[n] * stretch;
        width[upper] =
            UPPER_WIDTH_HZ[n] + FADE_WIDENING * clamp(hz[upper] - FADE_FROM_HZ, 0, FADE_OVER_HZ);
    }
    for (int n = 0; n < NASAL_PAIRS; n++) {
        hz[NOSE + 1 + n] = n ? NASAL_HZ[n] * size : NASAL_HZ[n];
        hz[NOSE_ZEROS + 1 + n] = hz[NOSE + 1 + n] + NASAL_ZERO_SHIFT[n] * nasal;
        width[NOSE + 1 + n] = width[NOSE_ZEROS + 1 + n] = NASAL_WIDTH_HZ[n];
    }
    for (int n = 0; n < BYPASS_LANE; n++) {
        float fixed = clamp(NOISE_HZ[n] * size, 0, HIGHEST_NOISE_HZ);
        hz[NOISE + n] = NOISE_HZ[n] ? fixed : track[F1 + n];
        width[NOISE + n] = NOISE_WIDTH_HZ[n];
    }
}

/* Two real poles: the tilt, which loses so many dB at the top of the band, and the return phase. */
static void tune_source(Filters *filters, const Frame *frame, float effort)
{
    float kept = decay(0.11512925f * clamp(frame->track[TILT], LEAST_TILT_DB, MOST_TILT_DB));
    float tilt = (1 - kept) / (1 + kept);
    float closing = decay(effort * (float)(2 * PI * RETURN_HZ / RATE));
    filters->a[NOSE] = (1 - tilt) * (1 - closing);
    filters->b[NOSE] = tilt + closing;
    filters->c[NOSE] = -tilt * closing;
    filters->a[NOSE_ZEROS] = 1;
    filters->b[NOSE_ZEROS] = filters->c[NOSE_ZEROS] = 0;
}

static void tune(Filters *filters, const Frame *frame, float effort)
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
    tune_source(filters, frame, effort);
    for (int n = 0; n < 4; n++) {
        int at = formant_lane(n);
        filters->damping[at] = OPEN_DAMPING[n] * (float)(PI / RATE) * clamp(width[at], 0, WIDE_HZ);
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

static void fill(Noise *noise)
{
    uint32_t seed = 1;
    for (int n = 0; n < NOISE_STARTS + FRAME * LANES; n++) {
        seed = seed * 1664525u + 1013904223u;
        noise->samples[n] = (float)(seed >> 8) / 8388608 - 1;
    }
}

/* A frame of noise for every lane: a random stretch of the table. */
static const float *some(const Noise *noise, uint32_t place)
{
    return noise->samples + scrambled(place) % NOISE_STARTS;
}

static inline Quad resonate(Outputs *out, Quad x, Quad b, Quad c)
{
    Quad y = plus(plus(times(c, out->y2), x), times(b, out->y1));
    out->y2 = out->y1;
    return out->y1 = y;
}

/* Four formants on their way from one frame's coefficients to the next's. With steps instead,
   narrow formants would buzz at the rate of the frames. */
typedef struct { Quad b, c, b_step, c_step, damping; } Glide;

static inline Glide glide(const Filters *old, const Filters *new, int first)
{
    Quad b = load(old->b + first), c = load(old->c + first), share = all(1.0f / FRAME);
    return (Glide){b, c, times(share, minus(load(new->b + first), b)),
                   times(share, minus(load(new->c + first), c)), load(new->damping + first)};
}

static inline void formants(Outputs *out, Glide *glide, Quad x, Quad opening)
{
    Quad b = glide->b = plus(glide->b, glide->b_step), c = glide->c = plus(glide->c, glide->c_step);
    Quad kept = minus(all(1), times(glide->damping, opening));
    Quad a = minus(minus(all(1), b), c);
    resonate(out, times(a, x), times(b, kept), times(c, times(kept, kept)));
}

/* Each filter takes what the one before it gave two samples ago, so four run at once. */
static void nose(Memory *memory, const Filters *filters, const float *pulse, const float *breath,
                 float *out)
{
    float gains[4];
    for (int n = 0; n < 4; n++)
        gains[n] = filters->a[NOSE + n] / filters->a[NOSE_ZEROS + n];
    Quad gain = load(gains), b = load(filters->b + NOSE), c = load(filters->c + NOSE);
    Quad zero_b = times(gain, load(filters->b + NOSE_ZEROS));
    Quad zero_c = times(gain, load(filters->c + NOSE_ZEROS));
    Memory m = *memory;
    for (int n = 0; n < FRAME; n++) {
        Quad y = m.out.y2;
        Quad x = four(pulse[n], lane(y, 0) + breath[n], lane(y, 1), lane(y, 2));
        Quad past = plus(times(zero_b, m.x1), times(zero_c, m.x2));
        m.x2 = m.x1;
        m.x1 = x;
        out[n] = lane(resonate(&m.out, minus(times(gain, x), past), b, c), 3);
    }
    *memory = m;
}

/* All eight formants run at once in the same way. F1 comes last: its changes would click through
   the higher ones. */
static void cascade(Tract *tract, const Filters *old, const Filters *new, const float *in,
                    const float *opening, float *sound)
{
    Glide odd_glide = glide(old, new, ODD), even_glide = glide(old, new, EVEN);
    Outputs odd = tract->odd, even = tract->even;
    float dc_in = tract->dc_in, dc_out = tract->dc_out;
    for (int n = 0; n < FRAME; n++) {
        Quad above = four(lane(odd.y1, 1), lane(odd.y1, 2), lane(odd.y1, 3), in[n]);
        formants(&odd, &odd_glide, even.y1, all(opening[n]));
        formants(&even, &even_glide, above, all(opening[n]));
        sound[n] = dc_out = (lane(odd.y1, 0) - dc_in + TINY) + DC_POLE * dc_out;
        dc_in = lane(odd.y1, 0);
    }
    *tract = (Tract){tract->nose, odd, even, dc_in, dc_out};
}

static void voice(Tract *tract, const Filters *old, const Filters *new, const Frame *from,
                  const Frame *to, const Source *source, const float *noise, float *sound)
{
    float pulse[FRAME], breath[FRAME], nasal[FRAME];
    float level = from->track[ASPIRATION], slope = (to->track[ASPIRATION] - level) / FRAME;
    for (int n = 0; n < FRAME; n++) {
        float swell = 1 + SWELL * source->opening[n];
        breath[n] = ASPIRATION_SCALE * (level + slope * n) * swell * noise[n];
        pulse[n] = source->pulse[n] + TINY;
    }
    nose(&tract->nose, new, pulse, breath, nasal);
    cascade(tract, old, new, nasal, source->opening, sound);
}

/* Four lanes from first on. Each has a noise of its own, so that no two cancel. */
static void frication(Memory *hiss, int first, const Filters *filters, const Frame *from,
                      const Frame *to, const float *opening, const float *noise, float *sound)
{
    static const float has_zeros[LANES] = {0, 1, 1, 1, 1, 1, 0, 0};
    static const float in_use[LANES] = {1, 1, 1, 1, 1, 1, 1, 0};
    Quad zeros = load(has_zeros + first), scale = times(load(in_use + first), all(NOISE_SCALE));
    Quad level = times(scale, load(from->track + A1 + first));
    Quad goal = times(scale, load(to->track + A1 + first));
    Quad slope = times(minus(goal, level), all(1.0f / FRAME));
    Quad a = load(filters->a + NOISE + first), b = load(filters->b + NOISE + first);
    Quad c = load(filters->c + NOISE + first);
    Memory m = *hiss;
    for (int n = 0; n < FRAME; n++) {
        level = plus(level, slope);
        Quad x = times(times(level, all(1 + SWELL * opening[n])), load(noise + LANES * n + first));
        Quad in = plus(plus(x, all(TINY)), times(zeros, minus(m.x2, plus(m.x1, m.x1))));
        m.x2 = m.x1;
        m.x1 = x;
        sound[n] += sum(resonate(&m.out, times(a, in), b, c));
    }
    *hiss = m;
}

static float gain_at_top(const Filters *filters, int pole)
{
    return filters->a[pole] / (1 + filters->b[pole] - filters->c[pole]);
}

/* The amplitude of a noise that is as strong at 8 kHz as this frame. */
static float level_at_top(const Filters *filters, const Frame *frame)
{
    /* A pulse's power there, for a closure of size 1 in every sample, over that of the noise. */
    const float closure_power = 0.15f;
    float pulses = VOICING_SCALE * frame->track[VOICING] * gain_at_top(filters, NOSE);
    float breath = ASPIRATION_SCALE * frame->track[ASPIRATION], tract = 1;
    for (int n = 0; n < NOSE; n++)
        tract *= gain_at_top(filters, n);
    float power = pulses * pulses * closure_power * frame->f0 / RATE + breath * breath;
    power *= tract * tract;
    for (int n = 0; n <= BYPASS_LANE; n++) {
        float zeros = n && n < BYPASS_LANE ? 4 : 1;
        float hiss = NOISE_SCALE * frame->track[A1 + n] * zeros * gain_at_top(filters, NOISE + n);
        power += hiss * hiss;
    }
    return sqrtf(power);
}

static void mark_air(float from, float to, const float *opening, float *air)
{
    for (int n = 0; n < FRAME; n++)
        air[n] = (from + (to - from) * n / FRAME) * (1 + SWELL * opening[n]);
}

static int sounds(const Frame *frame, int first, int last)
{
    float total = 0;
    for (int n = first; n <= last; n++)
        total += frame->track[n];
    return total > 0;
}

BUSY void synthesize(Tracker *tracker, size_t frames, float *sound, float *air)
{
    Glottis glottis = {0};
    Tract tract = {0};
    Memory hiss[LANES / 4] = {0};
    Filters filters[2] = {0};
    Frame edges[2];
    Noise noise;
    Source source;
    float top = 0;
    int ringing = 0, hissing = 0;
    fill(&noise);
    track(tracker, 0, &edges[0]);
    for (size_t n = 1; n <= frames; n++, sound += FRAME) {
        Frame *from = &edges[1 - n % 2], *to = &edges[n % 2];
        Filters *new = &filters[n % 2], *old = ringing ? &filters[1 - n % 2] : new;
        track(tracker, n * FRAME_MS, to);
        if (sounds(to, VOICING, BYPASS))
            ringing = RINGING_FRAMES;
        if (sounds(to, A1, BYPASS))
            hissing = HISSING_FRAMES;
        if (!ringing)
            continue;
        ringing--;
        uint32_t place = seed_of(to) + 2 * (uint32_t)n;
        phonate(&glottis, from, to, n, &source);
        tune(new, to, source.effort);
        voice(&tract, old, new, from, to, &source, some(&noise, place), sound);
        if (hissing) {
            hissing--;
            for (int first = 0; first < LANES; first += 4)
                frication(&hiss[first / 4], first, new, from, to, source.opening,
                          some(&noise, place + 1), sound);
        }
        if (air) {
            float before = top;
            top = level_at_top(new, to);
            mark_air(before, top, source.opening, air + (n - 1) * FRAME);
        }
    }
}
