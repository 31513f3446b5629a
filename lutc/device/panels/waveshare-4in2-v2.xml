<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_4in2_V2.c of waveshareteam/e-Paper.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-4in2-v2" title="Waveshare 4.2 inch V2" chip="ssd1683" width="400" height="300" colors="bw"
       gate-scan="ascending" power-pin="true"
       names="GDEY042T81, 4.2inch e-Paper, 4.2inch e-Paper V2, EPD_4in2_V2, GxEPD2_420_GDEY042T81, EP42B_400x300"
       marks="V2 on the back">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1.2"/>
  <setup><send command="0c" data="8b 9c a4 0f"/></setup>
</panel>
