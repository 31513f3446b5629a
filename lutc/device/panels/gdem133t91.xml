<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_1330_GDEM133T91 of ZinggJM/GxEPD2, with the rails of EPD_13in3k of waveshareteam/e-Paper.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdem133t91" title="Good Display GDEM133T91, 13.3 inch"
       chip="ssd1677" width="960" height="680" colors="bw"
       gate-scan="ascending" power-pin="true"
       names="13.3inch e-Paper (K), GxEPD2_1330_GDEM133T91, EPD_13in3k, waveshare-13in3k"
       marks="cable FPC-7701">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-0.6"/>
  <rail name="gate" default="20"/>
  <setup><send command="0c" data="ae c7 c3 c0 80"/></setup>
</panel>
