<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in9b_V4 of waveshareteam/e-Paper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="waveshare-2in9b-v4" title="Waveshare 2.9 inch (B) V4"
       chip="ssd1680" width="128" height="296" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true" chip-inferred="true"
       names="2.9inch e-Paper (B), 2.9inch e-Paper (B) V4, EPD_2in9b_V4"
       marks="V4 on the back">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
