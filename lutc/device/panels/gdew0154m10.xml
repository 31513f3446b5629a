<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_154_M10 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew0154m10" title="Good Display GDEW0154M10, 1.54 inch"
       chip="uc8151d" width="152" height="152" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="GxEPD2_154_M10, EPD_1in54_DES, waveshare-1in54-des, ThinkInk_154_Mono_M10"
       marks="cable WFT0154CZ17">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="13" max="13"/>
  <rail name="vsl" default="-13" max="-13"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="20"/>
</panel>
