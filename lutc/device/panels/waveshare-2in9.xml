<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in9.c of waveshareteam/e-Paper.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-2in9" title="Waveshare 2.9 inch, first version" chip="ssd1608" width="128" height="296" colors="bw"
       gate-scan="ascending" power-pin="true"
       names="GDEH029A1, 2.9inch e-Paper, EPD_2in9, GxEPD2_290"
       marks="no version on the back, cable E029A01-FPC-A1">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-3.26"/>
  <setup><send command="0c" data="d7 d6 9d"/></setup>
</panel>
