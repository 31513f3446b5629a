<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_7in5_HD of waveshareteam/e-Paper. That driver scans more gates than the chip has, so the scan is
     that of GxEPD2_750c_Z90.cpp, for the red glass of this size.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="waveshare-7in5-hd" title="Waveshare 7.5 inch HD"
       chip="ssd1677" width="880" height="528" colors="bw"
       gate-scan="ascending" power-pin="true" default-rails="true" chip-inferred="true"
       names="7.5inch HD e-Paper, EPD_7in5_HD">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="0c" data="ae c7 c3 c0 40"/></setup>
</panel>
