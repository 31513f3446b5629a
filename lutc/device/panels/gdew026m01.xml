<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_260_M01 of ZinggJM/GxEPD2, whose header says IL0373 but links the UC8151D's datasheet.
     The catalogue of CursedHardware/epd-datasheet says UC8151D.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew026m01" title="Good Display GDEW026M01, 2.6 inch"
       chip="uc8151d" or-chip="uc8151c" width="152" height="296" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="GxEPD2_260_M01"
       marks="cable WFT0260CZB2">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="20"/>
  <setup><send command="06" data="17 17 1f"/></setup>
</panel>
