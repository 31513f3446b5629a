"""The ink model's equations, integrated in small steps: the tests' expected values."""


def travelled(ms, volts=15, swing=100, softness=0.5, gamma=1.6, celsius=25, doubling=12.5):
    gap, dose = 1, (abs(volts) / 15) ** gamma * ms / (
        swing * 2 ** (max(0, 25 - celsius) / doubling)
    )
    for _ in range(2000):
        gap -= min(1, gap / softness) * dose / 2000
    return 1 - gap
