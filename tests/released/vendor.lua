-- Written by lutc from vendor.regs.
return waveform {
  name = "vendor",
  chip = "ssd1608",
  rate = 50,
  volts = { vsh = 15, vsl = -15 },

  phase { frames = 2, kw = VSH, wk = VSL },
  phase { frames = 10, kw = VSL, wk = VSH },
}
