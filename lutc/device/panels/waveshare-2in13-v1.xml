<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in13 of waveshareteam/e-Paper.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 50 °C is assumed. -->
<panel id="waveshare-2in13-v1" title="Waveshare 2.13 inch, first version"
       chip="il3895" width="122" height="250" colors="bw"
       gate-scan="ascending" power-pin="true" default-rails="true"
       names="GDE0213B1, 2.13inch e-Paper, EPD_2in13, GxEPD2_213"
       marks="no version on the back, cable HINK-E0213-G01">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <register code="2c" default="a8"/> <!-- VCOM, a code that the datasheet does not list -->
  <setup><send command="0c" data="d7 d6 9d"/></setup>
</panel>
