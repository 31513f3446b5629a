<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP368_792x528 of bitbank2/bb_epaper.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="xteink-x3-v1" title="Xteink X3, 3.68 inch, first version"
       chip="uc8179" width="792" height="528" colors="bw"
       gate-scan="ascending" source-scan="descending"
       names="Xteink X3, EP368_792x528"
       marks="its firmware sends tables in groups of 6 bytes">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1.55"/>
  <rail name="gate" default="20"/>
  <register code="00" default="0b"/>
  <setup>
    <send command="00" data="1b 08"/>
    <send command="65" data="00 00 00 00"/>
    <send command="03" data="1d"/>
    <send command="06" data="25 25 3c 37"/>
    <send command="e1" data="02"/>
    <send command="61" data="03 18 02 58"/>
  </setup>
</panel>
