require "rails"
require "active_model/railtie"
require "action_controller/railtie"

class App < Rails::Application
  config.api_only = true
  config.eager_load = false
  config.secret_key_base = "unused"
  config.logger = Logger.new($stderr)
  routes.append do
    get "/version" => "orders#version"
    post "/:style" => "orders#create"
  end
end
App.initialize!

class Address
  include ActiveModel::Model
  attr_accessor :zip
  validates :zip, format: /\A\d{5}\z/
end

class Line
  include ActiveModel::Model
  attr_accessor :sku, :qty
  validates :sku, presence: { message: "Pick a product." }
  validates :qty, numericality: { greater_than_or_equal_to: 1 }
end

class Order
  include ActiveModel::Model
  attr_accessor :email, :first_name, :password, :size, :address, :lines
  validates :email, presence: true, format: { with: /@/, allow_blank: true }
  validates :first_name, length: { minimum: 2 }
  validates :password, length: { minimum: 8 }, format: { with: /\d/, message: "Add a digit." }
  validates :size, inclusion: %w[S M]

  # Under the names that Active Record gives to the errors of nested attributes.
  validate do
    parts = { "address" => Address.new(address) }
    lines.each_with_index { |line, index| parts["lines[#{index}]"] = Line.new(line) }
    parts.each do |name, part|
      part.validate
      part.errors.each { |error| errors.import(error, attribute: "#{name}.#{error.attribute}") }
    end
  end
end

class OrdersController < ActionController::API
  def version
    render json: { Rails: Rails.version }
  end

  def create
    order = Order.new(params.permit(:email, :first_name, :password, :size, address: [:zip], lines: %i[sku qty]))
    return render json: {} if order.valid?

    errors = order.errors
    body = { "details" => { errors: errors.details }, "full-messages" => { errors: errors.full_messages } }
    render json: body.fetch(params[:style], errors), status: :unprocessable_entity
  end
end

Rack::Handler::WEBrick.run(App, Host: "127.0.0.1", Port: ENV["PORT"])
