<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_1in54 of waveshareteam/e-Paper.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 50 °C is assumed. -->
<panel id="waveshare-1in54-v1" title="Waveshare 1.54 inch, first version"
       chip="ssd1608" width="200" height="200" colors="bw"
       gate-scan="ascending" power-pin="true" default-rails="true"
       names="GDEP015OC1, GDEH0154D27, 1.54inch e-Paper, EPD_1in54, GxEPD2_154, ThinkInk_154_Mono_D27"
       marks="no version on the back, cable WFC0000CZ07">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <rail name="vcom" default="-3.26"/>
  <setup><send command="0c" data="d7 d6 9d"/></setup>
</panel>
