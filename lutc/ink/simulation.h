/* The conditions under which waveforms are simulated. */
#ifndef LUTC_INK_SIMULATION_H
#define LUTC_INK_SIMULATION_H

typedef struct {
    double spi_hz;
    long updates;          /* 0 if not asked */
    const long *cycle;     /* updates with each waveform in turn, or NULL */
    const double *celsius; /* NULL if not given */
} sim_options;

#endif
