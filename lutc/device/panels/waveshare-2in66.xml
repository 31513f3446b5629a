<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in66 of waveshareteam/e-Paper.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 50 °C is assumed. -->
<panel id="waveshare-2in66" title="Waveshare 2.66 inch"
       chip="ssd1680" width="152" height="296" colors="bw"
       first-source="8" gate-scan="ascending" power-pin="true" default-rails="true"
       names="2.66inch e-Paper, EPD_2in66">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
