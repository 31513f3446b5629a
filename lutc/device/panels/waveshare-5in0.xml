<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_5in0 of waveshareteam/e-Paper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="waveshare-5in0" title="Waveshare 5.0 inch"
       chip="ssd1677" width="960" height="552" colors="bw"
       gate-scan="descending" power-pin="true" default-rails="true" chip-inferred="true"
       names="5inch e-Paper, EPD_5in0">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup>
    <send command="0c" data="ae c7 c3 c0 80"/>
    <send command="01" data="27 02 02"/>
  </setup>
</panel>
