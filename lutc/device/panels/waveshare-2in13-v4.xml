<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in13_V4 of waveshareteam/e-Paper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="waveshare-2in13-v4" title="Waveshare 2.13 inch V4"
       chip="ssd1680" width="122" height="250" colors="bw"
       gate-scan="ascending" power-pin="true" default-rails="true" chip-inferred="true"
       names="2.13inch e-Paper, 2.13inch e-Paper V4, EPD_2in13_V4"
       marks="V4 on the back">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
