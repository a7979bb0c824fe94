package com.example;

class Prices extends Rates {}
