<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_10in2b of waveshareteam/e-Paper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="waveshare-10in2b" title="Waveshare 10.2 inch (B)"
       chip="ssd1677" width="960" height="640" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true" chip-inferred="true"
       names="10.2inch e-Paper (B), EPD_10in2b">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup>
    <send command="0c" data="ae c7 c3 c0 80"/>
    <send command="01" data="a7 02 00"/>
  </setup>
</panel>
