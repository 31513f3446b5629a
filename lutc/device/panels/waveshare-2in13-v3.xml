<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in13_V3.c of waveshareteam/e-Paper.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-2in13-v3" title="Waveshare 2.13 inch V3" chip="ssd1680" width="122" height="250" colors="bw"
       gate-scan="ascending" power-pin="true"
       names="2.13inch e-Paper, 2.13inch e-Paper V3, EPD_2in13_V3"
       marks="V3 on the back">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <register code="2c" default="36"/> <!-- VCOM, between the datasheet's -1.3 and -1.4 V -->
  <setup><send command="21" data="00 80"/></setup>
</panel>
