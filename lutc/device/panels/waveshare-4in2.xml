<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_4in2.c of waveshareteam/e-Paper.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-4in2" title="Waveshare 4.2 inch, first version" chip="uc8176" width="400" height="300" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="GDEW042T2, 4.2inch e-Paper, EPD_4in2, GxEPD2_420, EP42_400x300, ThinkInk_420_Grayscale4_T2"
       marks="no version on the back, cable WFT042CZ15">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-1"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
