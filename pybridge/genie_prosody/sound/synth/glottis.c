/* The voice source: the slope of the glottal flow t^2 - t^3, as in KLSYN88 (Klatt and Klatt 1990).

   Each pulse gets its length, its open phase and its size when the one before it closes. The
   first of a voiced stretch closes as the stretch begins, which makes voice onset times exact. */
#include <math.h>
#include <string.h>

#include "synth.h"

/* The flow's mean over its open phase, when its peak is 1. */
#define MEAN_FLOW 0.5625f
/* Voicing of this amplitude moves the noise and the formants' widths fully. */
#define FULL_OPENING 0.25f

/* Full creak presses the glottis, delays and weakens every other pulse, and scatters them all.
   Half as much does little but press, so the pitch can still be heard and measured. */
#define CREAK_PRESSING 0.45f
#define CREAK_DELAY 0.25f
#define CREAK_WEAKENING 0.5f
#define CREAK_SCATTER 0.18f

/* Slow waves whose sum does not soon repeat. */
static const float FLUTTER_HZ[] = {12.7f, 7.1f, 4.7f};

/* The pitch's drift in frame `number`, from -1 to 1. The waves are made of parabolas. */
static float flutter(uint32_t seed, size_t number)
{
    float total = 0;
    for (uint32_t n = 0; n < 3; n++) {
        uint32_t turn = (uint32_t)(FLUTTER_HZ[n] * FRAME_MS / 1000 * 4294967296.0);
        uint32_t phase = (seed << 10 * n) + turn * (uint32_t)number;
        float x = (float)(int32_t)(phase >> 8) * (1.0f / 8388608) - 1;
        total += x * (1 - fabsf(x));
    }
    return total * (4.0f / 3);
}

static float effort(const Frame *frame)
{
    const Speaker *speaker = frame->speaker;
    float level = frame->track[VOICING] / (speaker->full_voicing + TINY);
    float height = clamp(frame->f0 / (speaker->middle_hz + TINY), 0.6f, 1.6f);
    return clamp(sqrtf(level * height), LEAST_EFFORT, MOST_EFFORT);
}

/* Creak moves a pulse from its place without moving the later ones. */
static void next_pulse(Glottis *glottis, const Frame *frame)
{
    const Speaker *speaker = frame->speaker;
    /* An even chance from -1 to 1 has this standard deviation, and these are in percent. */
    const float percent = 0.01f / 0.577f;
    uint32_t place = glottis->onset + 4 * ++glottis->count;
    float creak = clamp(frame->track[CREAK], 0, 1), rough = creak * creak * creak * creak;
    float second = (float)(glottis->count % 2);
    float late = rough * (CREAK_DELAY * second + CREAK_SCATTER * chance(place));
    float length = 1 + speaker->jitter * percent * chance(place + 1) + late - glottis->late;
    float open = frame->track[OPEN_QUOTIENT] + OPENING_PER_EFFORT * (1 - effort(frame));
    length = clamp(length, 0.2f, 2);
    glottis->until += length;
    glottis->late = late;
    glottis->open = clamp(open * (1 - CREAK_PRESSING * creak), LEAST_OPEN, MOST_OPEN);
    glottis->open = clamp(glottis->open, 0, MOST_OPEN * length);
    glottis->size = (1 + speaker->shimmer * percent * chance(place + 2)) *
                    (1 - rough * (CREAK_WEAKENING * second + CREAK_SCATTER * chance(place + 3)));
}

/* Adds what the frame holds of the pulse that closes next. */
static void add_open_phase(const Glottis *glottis, float step, Source *source)
{
    float first = 1 - glottis->until / glottis->open, rise = step / glottis->open;
    float size = glottis->size, closes = glottis->until / step;
    int count = closes < FRAME ? (int)closes + 1 : FRAME;
    for (int n = 0; n < count; n++) {
        float t = first + rise * n;
        t = 0.5f * (t + fabsf(t));
        source->pulse[n] += size * t * (2 - 3 * t);
        source->opening[n] += 6.75f * t * t * (1 - t);
    }
}

/* The closure is a step. It is rounded over two samples, or its aliases would sound rough. */
static void round_closure(const Glottis *glottis, float step, Source *source)
{
    float closes = glottis->until / step;
    int before = (int)closes;
    float past = closes - (float)before;
    source->pulse[before] += 0.5f * glottis->size * (1 - past) * (1 - past);
    source->pulse[before + 1] -= 0.5f * glottis->size * past * past;
}

BUSY void phonate(Glottis *glottis, const Frame *from, const Frame *to, size_t number,
                  Source *source)
{
    float level = from->track[VOICING], goal = to->track[VOICING];
    memset(source, 0, sizeof *source);
    source->effort = effort(to);
    if (!(level > 0 || goal > 0))
        return;
    float drift = 0.01f * to->speaker->flutter * flutter(seed_of(to), number);
    float step = (from->f0 + to->f0) * (0.5f / RATE) * (1 + drift);
    if (!(level > 0 && glottis->open > 0)) {
        *glottis = (Glottis){.onset = scrambled(seed_of(to) + (uint32_t)number)};
        next_pulse(glottis, to);
        glottis->until = step * (FRAME - 1);
    }
    source->pulse[0] = glottis->carried;
    for (;;) {
        if (glottis->until - glottis->open < step * FRAME)
            add_open_phase(glottis, step, source);
        if (!(glottis->until / step < FRAME))
            break;
        round_closure(glottis, step, source);
        next_pulse(glottis, to);
    }
    glottis->until = clamp(glottis->until - step * FRAME, 0, 4);
    glottis->carried = source->pulse[FRAME];
    float mean = MEAN_FLOW * clamp(to->track[OPEN_QUOTIENT], LEAST_OPEN, MOST_OPEN);
    float slope = (goal - level) / FRAME, depth = clamp(level / FULL_OPENING, 0, 1);
    for (int n = 0; n < FRAME; n++) {
        source->pulse[n] *= VOICING_SCALE * (level + slope * n);
        source->opening[n] = depth * (source->opening[n] - mean);
    }
}
