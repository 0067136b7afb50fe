package main

import (
	"os"

	"github.com/gin-gonic/gin"
)

type Credentials struct {
	Email    string `json:"email" binding:"required,email"`
	Password string `json:"password" binding:"min=8,containsany=0123456789"`
}

type Address struct {
	Zip string `json:"zip" binding:"required,len=5"`
}

type Line struct {
	Sku string `json:"sku" binding:"required"`
	Qty int    `json:"qty" binding:"min=1"`
}

type Order struct {
	Credentials
	FirstName string  `json:"firstName" binding:"min=2"`
	Size      string  `json:"size" binding:"oneof=S M"`
	Address   Address `json:"address"`
	Lines     []Line  `json:"lines" binding:"dive"`
}

func bind(c *gin.Context, target interface{}) {
	if err := c.ShouldBindJSON(target); err != nil {
		c.JSON(400, gin.H{"error": err.Error()})
	}
}

func main() {
	app := gin.New()
	app.GET("/version", func(c *gin.Context) { c.JSON(200, gin.H{"Gin": gin.Version[1:]}) })
	app.POST("/orders", func(c *gin.Context) { bind(c, &Order{}) })
	app.POST("/unnamed", func(c *gin.Context) {
		var order struct {
			Email   string `binding:"required,email"`
			Address Address
			Lines   []Line `binding:"dive"`
		}
		bind(c, &order)
	})
	app.Run("127.0.0.1:" + os.Getenv("PORT"))
}
