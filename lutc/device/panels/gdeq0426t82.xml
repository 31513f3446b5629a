<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_426_GDEQ0426T82 of ZinggJM/GxEPD2, with the rails of EPD_4in26 of waveshareteam/e-Paper.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdeq0426t82" title="Good Display GDEQ0426T82, 4.26 inch, as in the Xteink X4"
       chip="ssd1677" width="800" height="480" colors="bw"
       gate-scan="descending" power-pin="true"
       names="4.26inch e-Paper, Xteink X4, GxEPD2_426_GDEQ0426T82, EPD_4in26, waveshare-4in26, EP426_800x480,
              ThinkInk_426_Grayscale4_GDEQ"
       marks="BUSY is high while it refreshes, cable P426010-MF1-A">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1.2"/>
  <rail name="gate" default="20"/>
  <setup>
    <send command="0c" data="ae c7 c3 c0 80"/>
    <send command="01" data="df 01 02"/>
  </setup>
</panel>
