<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_1in54c of waveshareteam/e-Paper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="waveshare-1in54c" title="Waveshare 1.54 inch (C), yellow"
       chip="uc8151c" or-chip="uc8151d" width="152" height="152" colors="bwr"
       gate-scan="ascending" source-scan="ascending" power-pin="true" default-rails="true"
       names="1.54inch e-Paper (C), EPD_1in54c">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="10"/>
  <rail name="vsl" max="-10"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
