<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in7b_V2 of waveshareteam/e-Paper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="waveshare-2in7b-v2" title="Waveshare 2.7 inch (B) V2"
       chip="ssd1680" width="176" height="264" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true" chip-inferred="true"
       names="2.7inch e-Paper (B), 2.7inch e-Paper (B) V2, EPD_2in7b_V2"
       marks="V2 on the back">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
