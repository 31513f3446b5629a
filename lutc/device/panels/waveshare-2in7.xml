<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in7.c of waveshareteam/e-Paper. Its undocumented 0xF8 writes are left out.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-2in7" title="Waveshare 2.7 inch, first version" chip="il91874" width="176" height="264" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="GDEW027W3, 2.7inch e-Paper, EPD_2in7, GxEPD2_270, ThinkInk_270_Grayscale4_W3"
       marks="no version on the back, cable WFI0190CZ22">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-1"/>
  <register code="00" default="8f"/>
  <setup><send command="06" data="07 07 17"/></setup>
</panel>
