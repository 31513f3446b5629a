<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_750c_GDEY075Z08 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 40 °C is assumed. -->
<panel id="gdey075z08" title="Good Display GDEY075Z08, 7.5 inch"
       chip="uc8179" width="800" height="480" colors="bwr"
       gate-scan="ascending" source-scan="ascending"
       names="GxEPD2_750c_GDEY075Z08"
       marks="cable FPC-C001">
  <temperature min="0" max="40"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-2.5"/>
  <rail name="gate" default="20"/>
  <setup>
    <send command="06" data="17 17 28 17"/>
    <send command="15" data="00"/>
    <send command="60" data="22"/>
  </setup>
</panel>
