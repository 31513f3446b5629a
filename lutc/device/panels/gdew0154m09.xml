<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_154_M09 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew0154m09" title="Good Display GDEW0154M09, 1.54 inch, as in the M5 CoreInk"
       chip="jd79653a" width="200" height="200" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="M5 CoreInk, M5Stack CoreInk, CoreInk, GxEPD2_154_M09"
       marks="cable WFT0154CZB3">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="12" max="12"/>
  <rail name="vsl" default="-12" max="-12"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="16"/>
  <register code="00" default="cf 0e"/>
  <setup>
    <send command="4d" data="55"/>
    <send command="aa" data="0f"/>
    <send command="e9" data="02"/>
    <send command="b6" data="11"/>
    <send command="f3" data="0a"/>
    <send command="06" data="c7 0c 0c"/>
    <send command="60" data="00"/>
    <send command="e3" data="00"/>
  </setup>
</panel>
