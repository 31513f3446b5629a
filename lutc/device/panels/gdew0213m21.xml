<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_213_M21 of ZinggJM/GxEPD2, whose header says IL0373 but links the UC8151D's datasheet.
     Adafruit_EPD and the catalogue of CursedHardware/epd-datasheet say UC8151D.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew0213m21" title="Good Display GDEW0213M21, 2.13 inch"
       chip="uc8151d" or-chip="uc8151c" width="104" height="212" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="GxEPD2_213_M21, EPD_2in13_DES, waveshare-2in13-des, ThinkInk_213_Mono_M21"
       marks="cable WFT0213CZ16">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="20"/>
  <setup><send command="06" data="17 17 1f"/></setup>
</panel>
