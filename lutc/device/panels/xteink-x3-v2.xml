<?xml version="1.0" encoding="UTF-8"?>
<!-- From Uc8279X3Luts.h and Uc8279Driver.cpp of Free-Ink/freeink-sdk, which follow the stock firmware.
     The volts are the chip description's guesses. No rating was found: 0 to 50 °C is assumed. -->
<panel id="xteink-x3-v2" title="Xteink X3, 3.68 inch, later version"
       chip="uc8279" width="792" height="528" colors="bw"
       gate-scan="ascending" source-scan="ascending" bottom-up="true" blank-otp="true"
       names="Xteink X3, ZHX368, Uc8279Driver"
       marks="its firmware sends tables in groups of 7 bytes">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1.9"/>
  <setup>
    <send command="03" data="20"/>
    <send command="06" data="25 25 3c"/>
    <send command="e1" data="02"/>
  </setup>
</panel>
