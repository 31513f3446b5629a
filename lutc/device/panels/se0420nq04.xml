<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_420_SE0420NQ04 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="se0420nq04" title="SE0420NQ04, 4.2 inch"
       chip="uc8276" width="400" height="300" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="GxEPD2_420_SE0420NQ04"
       marks="cable OPM042A2_V1">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-0.1"/>
  <rail name="gate" default="20"/>
  <register code="00" default="0f ca"/>
  <setup>
    <send command="06" data="e7 e7 3d"/>
    <send command="60" data="22"/>
    <send command="e3" data="88"/>
  </setup>
</panel>
