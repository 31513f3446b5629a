<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP213R2_122x250 of bitbank2/bb_epaper. The chip is inferred, and the width in that entry does not
     match its rows, so the orientation is not checked. Its table has unequal rails; both default to the lower.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 40 °C is assumed. -->
<panel id="bb-epaper-213r2" title="2.13 inch, red, 122 x 250"
       chip="uc8151d" or-chip="uc8151c" width="122" height="250" colors="bwr"
       chip-inferred="true"
       names="EP213R2_122x250">
  <temperature min="0" max="40"/>
  <rail name="vsh" default="14" max="14"/>
  <rail name="vsl" default="-14" max="-15"/>
  <rail name="vsh2" default="3"/>
  <rail name="gate" default="20"/>
  <register code="00" default="cf"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
