<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in9_V2.c of waveshareteam/e-Paper.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-2in9-v2" title="Waveshare 2.9 inch V2" chip="ssd1680" width="128" height="296" colors="bw"
       gate-scan="ascending" power-pin="true"
       names="2.9inch e-Paper, 2.9inch e-Paper V2, EPD_2in9_V2, GxEPD2_290_T94_V2, EP296_128x296, EP294_128x296"
       marks="V2 on the back, cable FPC-7519">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <register code="2c" default="36"/> <!-- VCOM, between the datasheet's -1.3 and -1.4 V -->
  <setup><send command="21" data="00 80"/></setup>
</panel>
