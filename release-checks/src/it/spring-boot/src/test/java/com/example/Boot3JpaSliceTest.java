package com.example;

import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;

@DataJpaTest
class Boot3JpaSliceTest extends JpaSlice {}
