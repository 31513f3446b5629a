<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_270_GDEY027T91 of ZinggJM/GxEPD2, with the rails of EPD_2in7_V2 of waveshareteam/e-Paper.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdey027t91" title="Good Display GDEY027T91, 2.7 inch"
       chip="ssd1680" width="176" height="264" colors="bw"
       gate-scan="ascending" power-pin="true"
       names="2.7inch e-Paper, 2.7inch e-Paper V2, GxEPD2_270_GDEY027T91, EPD_2in7_V2, waveshare-2in7-v2,
              EP27B_176x264"
       marks="Waveshare's V2">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-0.7"/>
  <rail name="gate" default="20"/>
</panel>
