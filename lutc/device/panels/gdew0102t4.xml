<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_102 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew0102t4" title="Good Display GDEW0102T4, 1.02 inch"
       chip="uc8175" width="80" height="128" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="1.02inch e-Paper, GxEPD2_102, EPD_1in02d, epd1in02, waveshare-1in02d, EP102_80x128"
       marks="cable WFT0102CZA2">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="16"/>
  <register code="00" default="4f"/>
  <register code="50" default="d7"/>
  <setup>
    <send command="d2" data="3f"/>
    <send command="06" data="3f"/>
    <send command="60" data="22"/>
    <send command="e3" data="33"/>
  </setup>
</panel>
