/* The sound above 8 kHz, made at the output's rate. Speech is nearly all noise there. It takes
   over at the level that the lower band has at its top, swells with the glottis, and falls off. */
#include <math.h>

#include "synth.h"

/* It loses 6 dB an octave above the first, and 12 dB more above the second. */
#define AIR_FALL_HZ 2000.0
#define AIR_TOP_HZ 12000.0

enum { HIGH_PASS = -1, LOW_PASS = 1 };

/* Section `number` of the `count` in a Butterworth filter. */
static Section butterworth(int kind, double edge, int number, int count)
{
    double loss = sin(edge) * sin(PI * (2 * number + 1) / (4 * count));
    return (Section){.gain = (float)((1 - kind * cos(edge)) / 2 / (1 + loss)),
                     .zeros = (float)(2 * kind),
                     .b = (float)(2 * cos(edge) / (1 + loss)),
                     .c = (float)((loss - 1) / (1 + loss))};
}

Air new_air(long rate)
{
    Air air = {0};
    /* Where the resampler stops. */
    double edge = PI * PASSED * RATE / rate;
    for (int n = 1; n < AIR_SECTIONS; n++)
        air.sections[n] = butterworth(HIGH_PASS, edge, n - 1, AIR_SECTIONS - 1);
    air.sections[0] = butterworth(LOW_PASS, 2 * PI * fmin(AIR_TOP_HZ / rate, 0.49), 0, 1);
    /* The fall has a gain of 1 at the edge, and the noise the same power per Hz at any rate. */
    double fall = exp(-2 * PI * AIR_FALL_HZ / rate);
    air.fall = (float)fall;
    air.scale = (float)sqrt((1 - 2 * fall * cos(edge) + fall * fall) * rate / RATE);
    return air;
}

float next_air(Air *air, float level)
{
    float x = air->scale * (level + TINY) * chance(++air->count);
    x = air->fallen = x + air->fall * air->fallen;
    for (int n = 0; n < AIR_SECTIONS; n++) {
        Section *s = &air->sections[n];
        float y = s->gain * (x + s->zeros * s->x1 + s->x2) + s->c * s->y2 + s->b * s->y1;
        s->x2 = s->x1;
        s->x1 = x;
        s->y2 = s->y1;
        x = s->y1 = y;
    }
    return x;
}
