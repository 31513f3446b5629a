<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_213_Grayscale4_T5 of adafruit/Adafruit_EPD, which says IL0373. The catalogue of
     CursedHardware/epd-datasheet says UC8151D.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew0213t5" title="Good Display GDEW0213T5, 2.13 inch"
       chip="uc8151c" or-chip="uc8151d" width="104" height="212" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="ThinkInk_213_Grayscale4_T5">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="16"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
