<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_260 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew026t0" title="Good Display GDEW026T0, 2.6 inch"
       chip="uc8151c" width="152" height="296" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="GxEPD2_260"
       marks="cable WFT0154CZ17">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-1.5"/>
  <rail name="gate" default="16"/>
  <register code="00" default="8f"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
