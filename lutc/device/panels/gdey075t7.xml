<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_750_GDEY075T7 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdey075t7" title="Good Display GDEY075T7, 7.5 inch, Waveshare's V2 since late 2023"
       chip="uc8179" width="800" height="480" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="7.5inch e-Paper V2, GxEPD2_750_GDEY075T7, EPD_7in5_V2, EP75_800x480_GEN2"
       marks="Waveshare's V2, cable FPC-C001">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="gate" default="20"/>
  <setup>
    <send command="06" data="17 17 28 17"/>
    <send command="15" data="00"/>
    <send command="60" data="22"/>
    <send command="e3" data="22"/>
  </setup>
</panel>
