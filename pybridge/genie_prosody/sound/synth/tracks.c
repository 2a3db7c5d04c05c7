/* From the targets of phones to smooth tracks.

   Each part pulls a track towards its target: with its full weight while it lasts, and with a
   weight that fades before and after. The track is the weighted mean. That one mechanism gives
   loci that depend on the vowel, undershoot in short phones, and an [h] coloured by its
   neighbours. */
#include <math.h>
#include <stdlib.h>

#include "synth.h"

/* A voice creaks fully at the first multiple of its middle pitch, and not above the second. */
#define CREAKS_BELOW 0.75f
#define CLEAR_ABOVE 1.25f

/* F1, F2, and F3 with F4 each have a weight of their own. All other tracks share the last. */
enum { JAW, TONGUE, UPPER, MANNER, GROUPS };

typedef struct {
    double start, end, first, last;
    float pull[GROUPS], rise[GROUPS], fall[GROUPS];
    float target[TRACKS];
    Speaker speaker;
} Element;

struct Tracker {
    const Score *score;
    size_t count, oldest, current, point, overlay;
    Element elements[];
};

static float from_db(float db)
{
    return expf(0.11512925f * db);
}

/* A level of 0 dB or less is off. */
static float amplitude(float db)
{
    return db > 0 ? from_db(clamp(db, 0, 100) - FULL_LEVEL_DB) : 0;
}

static void set_targets(Element *element, const Part *part)
{
    for (int n = 0; n < TRACKS; n++)
        element->target[n] = n >= VOICING && n <= BYPASS ? amplitude(part->target[n])
                                                         : part->target[n];
    element->speaker = part->speaker;
    element->speaker.full_voicing = amplitude(part->speaker.full_voicing);
}

/* Formants glide faster in a short phone, and at most half as fast in a long one. */
static void set_weights(Element *element, const Part *part, float phone_ms)
{
    float pace = 2 * phone_ms / (phone_ms + USUAL_PHONE_MS);
    float before[GROUPS] = {part->jaw_ms, part->lead_ms, part->lead_ms, part->attack_ms};
    float after[GROUPS] = {part->jaw_ms, part->lag_ms, part->lag_ms, part->decay_ms};
    element->first = element->start;
    element->last = element->end;
    for (int group = 0; group < GROUPS; group++) {
        float scale = group == MANNER ? clamp(2 * pace, 0, 1) : pace;
        float lead = scale * clamp(before[group], 1, LONGEST_GLIDE_MS);
        float lag = scale * clamp(after[group], 1, LONGEST_GLIDE_MS);
        element->pull[group] = group == MANNER ? 1 : from_db(clamp(part->pull[group], -60, 60));
        element->rise[group] = 1 / lead;
        element->fall[group] = 1 / lag;
        element->first = fmin(element->first, element->start - lead);
        element->last = fmax(element->last, element->end + lag);
    }
}

static void add_phone(Tracker *tracker, const Sound *sound, const Timing *timing)
{
    double shares[PARTS], total = 0, start = timing->start_ms - tracker->score->start_ms;
    for (int n = 0; n < PARTS; n++) {
        const Part *part = &sound->parts[n];
        shares[n] = part->ms * (1 + part->stretch * (timing->ms / USUAL_PHONE_MS - 1));
        total += fmax(shares[n], 0);
    }
    for (int n = 0; n < PARTS; n++) {
        if (!(shares[n] > 0 && timing->ms > 0))
            continue;
        Element *element = &tracker->elements[tracker->count++];
        element->start = start;
        element->end = start += timing->ms * shares[n] / total;
        set_targets(element, &sound->parts[n]);
        set_weights(element, &sound->parts[n], (float)timing->ms);
    }
}

Tracker *new_tracker(const Score *score)
{
    Tracker *tracker = calloc(1, sizeof(Tracker) + PARTS * score->phones * sizeof(Element));
    if (!tracker)
        return NULL;
    tracker->score = score;
    for (size_t n = 0; n < score->phones; n++)
        add_phone(tracker, &score->sounds[n], &score->timings[n]);
    /* From here on `first` says when this element or any later one begins to count. */
    for (size_t n = tracker->count; n-- > 1;)
        tracker->elements[n - 1].first =
            fmin(tracker->elements[n - 1].first, tracker->elements[n].first);
    return tracker;
}

void free_tracker(Tracker *tracker)
{
    free(tracker);
}

static float pitch(Tracker *tracker, double ms)
{
    const Score *score = tracker->score;
    ms += score->start_ms;
    while (tracker->point + 1 < score->points && score->f0[tracker->point + 1].ms <= ms)
        tracker->point++;
    const Point *from = &score->f0[tracker->point], *to = from + 1;
    if (ms <= from->ms || tracker->point + 1 == score->points)
        return (float)from->hz;
    return (float)(from->hz + (to->hz - from->hz) * (ms - from->ms) / (to->ms - from->ms));
}

static const Speaker *speaker(Tracker *tracker, double ms)
{
    while (tracker->current + 1 < tracker->count && tracker->elements[tracker->current].end <= ms)
        tracker->current++;
    return &tracker->elements[tracker->current].speaker;
}

static double strength(const Overlay *overlay, double ms)
{
    if (ms < overlay->first || ms >= overlay->last)
        return 0;
    if (ms < overlay->start)
        return (ms - overlay->first) / (overlay->start - overlay->first);
    return ms <= overlay->end ? 1 : (overlay->last - ms) / (overlay->last - overlay->end);
}

static void lay_over(Tracker *tracker, double ms, float *track)
{
    const Score *score = tracker->score;
    float voicing = track[VOICING];
    ms += score->start_ms;
    while (tracker->overlay < score->overlay_count && score->overlays[tracker->overlay].last <= ms)
        tracker->overlay++;
    for (size_t n = tracker->overlay; n < score->overlay_count; n++) {
        const Overlay *overlay = &score->overlays[n];
        double share = strength(overlay, ms);
        if (share > 0) {
            float *own = &track[(int)overlay->track];
            double wanted = overlay->times * *own + overlay->plus + overlay->of_voicing * voicing;
            *own = (float)((1 - share) * *own + share * wanted);
        }
    }
}

BUSY void track(Tracker *tracker, double ms, Frame *frame)
{
    float sum[TRACKS] = {0}, total[GROUPS] = {1e-12f, 1e-12f, 1e-12f, 1e-12f};
    const Element *end = tracker->elements + tracker->count;
    while (tracker->oldest < tracker->count && tracker->elements[tracker->oldest].last < ms)
        tracker->oldest++;
    for (const Element *at = tracker->elements + tracker->oldest; at < end && at->first <= ms;
         at++) {
        int coming = ms < at->start;
        float distance = (float)(coming ? at->start - ms : ms > at->end ? ms - at->end : 0);
        const float *slope = coming ? at->rise : at->fall;
        float weight[GROUPS];
        for (int group = 0; group < GROUPS; group++) {
            float near = 1 - distance * slope[group];
            near = 0.5f * (near + fabsf(near));
            weight[group] = at->pull[group] * near * near;
            total[group] += weight[group];
        }
        for (int n = F1; n <= F4; n++)
            sum[n] += weight[n == F4 ? UPPER : n] * at->target[n];
        if (weight[MANNER] > 0)
            for (int n = B1; n < TRACKS; n++)
                sum[n] += weight[MANNER] * at->target[n];
    }
    for (int n = F1; n <= F4; n++)
        frame->track[n] = sum[n] / total[n == F4 ? UPPER : n];
    float share = 1 / total[MANNER];
    for (int n = B1; n < TRACKS; n++)
        frame->track[n] = sum[n] * share;
    frame->f0 = clamp(pitch(tracker, ms), 20, 2000);
    frame->speaker = speaker(tracker, ms);
    float height = frame->f0 / clamp(frame->speaker->middle_hz, 1, 2000);
    frame->track[CREAK] *= clamp((CLEAR_ABOVE - height) / (CLEAR_ABOVE - CREAKS_BELOW), 0, 1);
    lay_over(tracker, ms, frame->track);
}
