<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_270c of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 40 °C is assumed. -->
<panel id="gdew027c44" title="Good Display GDEW027C44, 2.7 inch"
       chip="il91874" width="176" height="264" colors="bwr"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="2.7inch e-Paper (B), GxEPD2_270c, EPD_2in7b, waveshare-2in7b, ThinkInk_270_Tricolor_C44"
       marks="cable WFI0190CZ22">
  <temperature min="0" max="40"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vsh2" default="4.2"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="16"/>
  <register code="00" default="8f"/>
  <setup>
    <send command="06" data="07 07 17"/>
    <send command="f8" data="60 a5"/>
    <send command="f8" data="89 a5"/>
    <send command="f8" data="90 00"/>
    <send command="f8" data="93 2a"/>
    <send command="f8" data="73 41"/>
  </setup>
</panel>
